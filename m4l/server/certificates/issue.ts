// Makes this computer's certificate authority, and the server certificates that it signs.
import 'reflect-metadata'
import * as x509 from '@peculiar/x509'
import { KeyObject, createPrivateKey, randomBytes, webcrypto } from 'node:crypto'
import { BlockList, isIPv4 } from 'node:net'

/** Both in PEM. */
export interface Identity {
  cert: string
  key: string
}

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
const DAY = 24 * 60 * 60 * 1000
const AUTHORITY_DAYS = 20 * 365
/** Apple refuses more than 825. A new one is made whenever the device starts. */
const SERVER_DAYS = 397

const NAMES = ['local', 'localhost']
/** With IPv4 ranges alone, every IPv6 address is ruled out. */
const RANGES: [network: string, bits: number][] = [
  ['10.0.0.0', 8],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.168.0.0', 16],
]

/** One address outside the constraints would spoil the whole certificate. */
function isPermitted(host: string): boolean {
  if (!isIPv4(host)) return NAMES.some((name) => host === name || host.endsWith(`.${name}`))
  const ranges = new BlockList()
  for (const [network, bits] of RANGES) ranges.addSubnet(network, bits)
  return ranges.check(host)
}

/** The library has no class for this extension. Every part is shorter than 128 bytes, so a length is one. */
function nameConstraints(): x509.Extension {
  const der = (tag: number, content: number[]): number[] => [tag, content.length, ...content]
  const mask = (bits: number): number[] =>
    [24, 16, 8, 0].map((shift) => ((-1 << (32 - bits)) >>> shift) & 255)
  const subtrees = [
    ...NAMES.map((name) => der(0x82, [...Buffer.from(name)])),
    ...RANGES.map(([network, bits]) => der(0x87, [...network.split('.').map(Number), ...mask(bits)])),
  ].flatMap((name) => der(0x30, name))
  return new x509.Extension('2.5.29.30', true, new Uint8Array(der(0x30, der(0xa0, subtrees))))
}

async function issue(
  name: string,
  days: number,
  extensions: x509.Extension[],
  authority?: Identity,
): Promise<Identity> {
  x509.cryptoProvider.set(webcrypto as never)
  const { publicKey, privateKey } = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])
  const subject = [{ CN: [name] }]
  const parent = authority && new x509.X509Certificate(authority.cert)
  const certificate = await x509.X509CertificateGenerator.create({
    serialNumber: `01${randomBytes(15).toString('hex')}`,
    subject,
    issuer: parent?.subjectName ?? subject,
    // A tablet's clock may be behind.
    notBefore: new Date(Date.now() - DAY),
    notAfter: new Date(Date.now() + (days - 1) * DAY),
    publicKey,
    signingKey: authority ? await signingKey(authority) : privateKey,
    signingAlgorithm: ALGORITHM,
    extensions: [
      ...extensions,
      new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
      await x509.SubjectKeyIdentifierExtension.create(publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(parent?.publicKey ?? publicKey),
    ],
  })
  const key = KeyObject.from(privateKey).export({ type: 'pkcs8', format: 'pem' })
  return { cert: `${certificate.toString('pem')}\n`, key: String(key) }
}

function signingKey({ key }: Identity): Promise<webcrypto.CryptoKey> {
  const der = createPrivateKey(key).export({ type: 'pkcs8', format: 'der' })
  return webcrypto.subtle.importKey('pkcs8', der, ALGORITHM, false, ['sign'])
}

/** Without a common name, iPadOS offers no switch to trust it. The suffix tells two computers apart. */
export function issueAuthority(): Promise<Identity> {
  return issue(`Handspan ${randomBytes(2).toString('hex').toUpperCase()}`, AUTHORITY_DAYS, [
    new x509.BasicConstraintsExtension(true, 0, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
    nameConstraints(),
  ])
}

/** Leaves out the hosts that the authority may not vouch for. */
export function issueServer(authority: Identity, hosts: string[]): Promise<Identity> {
  const names = hosts
    .filter(isPermitted)
    .map((value) => ({ type: isIPv4(value) ? 'ip' : 'dns', value }) as const)
  const extensions = [
    new x509.BasicConstraintsExtension(false, undefined, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
    new x509.SubjectAlternativeNameExtension(names),
  ]
  return issue('Handspan device', SERVER_DAYS, extensions, authority)
}
