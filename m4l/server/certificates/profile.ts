// The authority as a configuration profile, which is how an iPad takes one in.
import type { X509Certificate } from 'node:crypto'

export const commonName = (certificate: X509Certificate): string => certificate.subject.replace(/^CN=/, '')

export function appleProfile(authority: X509Certificate): string {
  const hex = authority.fingerprint256.replaceAll(':', '')
  const name = commonName(authority).replace(/[^\w ]/g, '')
  // Taken from the certificate, so that installing it again replaces the profile.
  const payload = (type: string, digits: string): string => `
    <key>PayloadType</key><string>${type}</string>
    <key>PayloadVersion</key><integer>1</integer>
    <key>PayloadIdentifier</key><string>local.handspan.${digits}</string>
    <key>PayloadUUID</key><string>${digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')}</string>
    <key>PayloadDisplayName</key><string>${name}</string>`
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
  <dict>${payload('Configuration', hex.slice(0, 32))}
    <key>PayloadDescription</key>
    <string>Lets this tablet trust Handspan on your computer. It is not valid for any site on the internet.</string>
    <key>PayloadContent</key>
    <array><dict>${payload('com.apple.security.root', hex.slice(32))}
      <key>PayloadContent</key><data>${authority.raw.toString('base64')}</data>
    </dict></array>
  </dict>
</plist>
`
}
