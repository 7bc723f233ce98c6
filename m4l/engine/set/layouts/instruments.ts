// Layouts of Live's instruments and MIDI effects. `parse.ts` explains the form.

const stages = (prefix: string, release = 'Release'): string =>
  `${prefix} Attack=Attack, ${prefix} Decay=Decay, ${prefix} Sustain=Sustain, ${prefix} ${release}=Release`
/** The picture, and its four faders. */
const envelope = (prefix: string, release = 'Release'): string =>
  `[envelope ${prefix} Attack; ${prefix} Decay; ${prefix} Sustain; ${prefix} ${release}], ${stages(prefix, release)}`
const CUTOFF = '[filter Filter Freq; Filter Res; Filter Type], Filter Freq=Cutoff, Filter Res=Resonance'
const CIRCUITS = 'Filter Circuit - LP/HP=Circuit LP/HP, Filter Circuit - BP/NO/Morph=Circuit BP/NO'

export const INSTRUMENTS = `
# UltraAnalog
Main: [filter F1 Freq; F1 Resonance; F1 Type], F1 Freq=Cutoff, F1 Resonance=Resonance, F1 Freq < Env=Envelope, Volume, ${stages('AEG1', 'Rel')}, OSC1 Shape=Osc 1, OSC2 Shape=Osc 2, F1 Type=Filter
Osc {1 2}: OSC% Level=Level, OSC% *, OSC% < LFO=Pitch < LFO, O% *, PEG% Time=Pitch Time, PEG% Amount=Pitch Env
Filter {1 2}: [filter F% Freq; F% Resonance; F% Type], F% Freq=Cutoff, F% Resonance=Resonance, F% *
Filter Env {1 2}: ${envelope('FEG%', 'Rel')}, FEG% < Vel=Velocity, FEG% *
Amp {1 2}: ${envelope('AEG%', 'Rel')}, AEG% < Vel=Velocity, AEG% *, AMP% *, AMP% < Key=Level < Key, AMP% < LFO=Level < LFO, A% *
LFOs: LFO1 *, LFO2 *
Voices: Voices, Octave, Semitone, Detune, Unison *=Unison *, Key *, Glide *=Glide *
Noise and vibrato: Noise *=Noise *, Vib *=Vib *
Expression: PB Range, Note PB Range, Press *, Slide *
?{1 2} LFO% Sync: LFO% Speed 0, LFO% SncRate 1
# Collision
Main: Mallet Stiffness=Stiffness, Noise Volume=Noise, Res 1 Type=Resonator, Res 1 Decay=Decay, Res 1 Material=Material, Res 1 Brightness=Brightness, Res 1 Inharmonics=Inharmonics, Res 2 Volume=Res 2, Volume, Structure
Mallet: Mallet *
Noise: [filter Noise Filter Freq; Noise Filter Q; Noise Filter Type], Noise Filter Freq=Cutoff, Noise Filter Q=Resonance, Noise *
Noise Env: ${envelope('Noise')}
Res {1 2} Mod: Res % * < Vel=* < Vel, Res % * < Key=* < Key, Res % Hit < Random=Hit < Random, Res % Pitch Env.=Pitch Env, Res % Pitch Env. Time=Pitch Time
Res {1 2}: Res % *
LFO {1 2}: LFO % *
Expression: Voices, Retrigger, PB Range, Note PB Range, PB *, MW *, Press *, Slide *
?{1 2} LFO % Sync: LFO % Rate 0, LFO % Sync Rate 1
# Drift
Main: [filter LP Freq; LP Res; lowpass], LP Freq=Cutoff, LP Res=Resonance, Osc 1 Shape=Shape, Volume, ${stages('Env 1')}, Osc 1 Wave, Osc 2 Wave
Oscillators: Osc 1 On, Osc 1 Wave, Osc 1 Oct, Osc 1 Shape, Osc 1 Shape Mod Amt=Shape Mod, Osc 1 Gain, Osc 2 On, Osc 2 Wave, Osc 2 Oct, Osc 2 Detune, Osc 2 Gain, Noise On, Noise Gain, Osc Retrig On=Retrigger
Filter: [filter LP Freq; LP Res; lowpass], LP Freq=Cutoff, LP Res=Resonance, LP *, HP Freq, Key > LPF=Key, Osc 1 Flt On=Osc 1, Osc 2 Flt On=Osc 2, Noise Flt On=Noise
Env 1: ${envelope('Env 1')}
Env 2: ${envelope('Env 2')}, Env 2 Cyc On=Cycling, Cyc Env *
LFO: LFO *
Modulation: Pitch Mod Amt 1=Pitch 1, Pitch Mod Amt 2=Pitch 2, Mod Matrix *, Vel > Vol
Voice: Drift, Poly Voice Depth=Depth, Spread, Strength, Thickness, Glide Time=Glide, Transpose, Legato On=Legato, Note Pitch Bend On=Note Bend
? LFO Time Mode: LFO Rate 0, LFO Time 1, LFO Ratio 2, LFO Synced 3
? Cyc Env Time Mode: Cyc Env Rate 0, Cyc Env Time 1, Cyc Env Ratio 2, Cyc Env Synced 3
# LoungeLizard
Main: M Stiffness=Stiffness, M Force=Force, F Tine Vol=Tine, F Tone Vol=Tone, F Tone Decay=Decay, F Release=Release, P Amp In=Drive, Volume
Hammer: M *, Noise Pitch, Noise Decay, Noise Amount, Noise < Key
Fork: F *
Pickup and damper: P *, Pickup Model, Damp *=Damp *
Voice: Voices, Semitone, Detune, KB Stretch, PB Range, Note PB Range
# InstrumentImpulse
Main: 1 Volume=1, 2 Volume=2, 3 Volume=3, 4 Volume=4, 5 Volume=5, 6 Volume=6, 7 Volume=7, 8 Volume=8, Global *
Slot {1 2 3 4 5 6 7 8}: [filter % Filter Freq; % Filter Res; % Filter Type], % *
# InstrumentMeld
Main: A Osc Type=Engine A, A Osc Shape=A Shape, A Osc Tone=A Tone, A Filter Freq=A Cutoff, B Osc Type=Engine B, B Osc Shape=B Shape, B Osc Tone=B Tone, B Filter Freq=B Cutoff, Drive, Volume
{A B} Filter: [filter % Filter Freq; % Filter Q; % Filter Type], % Filter Freq=Cutoff, % Filter Q=Q, % Filter Filter Scale Aware=Scale Aware, % Filter *
{A B} Amp: ${envelope('% Amp')}, % Amp *
{A B} Mod Env: ${envelope('% Mod')}, % Mod *
{A B} LFOs: % LFO *
{A B} Engine: % *
Voice: Engine B Delay, Limiter On, Link Envelopes, Scale Aware, Voice Spread, Mono Legato
?{A B} % LFO 1 Sync: % LFO 1 Rate 0, % LFO 1 S. Rate 1
?{A B} % LFO 2 Sync: % LFO 2 Rate 0, % LFO 2 S. Rate 1
# Operator
Main: ${CUTOFF}, Ae Attack=Attack, Ae Release=Release, Tone, Osc-A Level=Osc A, Osc-B Level=Osc B, Osc-C Level=Osc C, Osc-D Level=Osc D, Volume, Algorithm, Filter Type=Filter
Osc {A B C D}: ${envelope('%e')}, Osc-% On=On, Osc-% Level=Level, % Coarse=Coarse, % Fine=Fine, % Fix Freq=Frequency, % Fix Freq Mul=Multiple, Osc-% Feedb=Feedback, Osc-% Retrig=Retrigger, Osc-% < Pe=Pitch Env, Osc-% < LFO=LFO, %e Mode=Env Mode, %e Retrig=Repeat, %e R < Vel=Time < Vel, Osc-% *, % *, %e *
Filter: ${CUTOFF}, Filter On=On, Filter Type=Type, Filter Slope=Slope, ${CIRCUITS}, Filter *, Filt < *=*, Shaper Type=Shaper, Shaper Drive, Shaper Mix
Filter Env: ${envelope('Fe')}, Fe *
Pitch Env: ${envelope('Pe')}, Pe *
LFO: LFO On=On, LFO Rate=Rate, LFO Sync=Rate, LFO Amt=Amount, LFO R < K=Rate < Key, LFO < Vel=Amt < Vel, LFO < Pe=Pitch Env, LFO *
LFO Env: ${envelope('Le')}, Le *
Voice: Transpose, Spread, Glide On=Glide, Glide Time, Time, Time < Key, Panorama=Pan, Pan < Key, Pan < Rnd, PB Range
?{A B C D} % Fix On: % Coarse 0, % Fine 0, % Fix Freq 1, % Fix Freq Mul 1
?{A B C D} %e Mode: %e Loop 1, %e Retrig 23
? LFO Range: LFO Rate 01, LFO Sync 2
# MultiSampler
Main: ${CUTOFF}, ${stages('Ve')}, Transpose, Volume, Reverse, Filter Type=Filter
Sample: Reverse, Snap, Sample Selector, Key Zone Shift, Transpose, Detune, Pitch < LFO, Spread, Glide *=Glide *, Osc On, Pe On=Pitch Env, Pe *
Filter: ${CUTOFF}, F On=On, Filter Type=Type, Filter Slope=Slope, ${CIRCUITS}, Filter *, Filt < *=*, Shaper *
Filter Env: ${envelope('Fe')}, Fe < Env=Amount, Fe *
Amp Env: ${envelope('Ve')}, Ve *, Trigger Mode, Fade In, Fade Out
Output: Volume, Vol *, Pan, Pan *, Time, Time < Key
Modulation: L 1 On=LFO 1, L 2 On=LFO 2, L 3 On=LFO 3, Ae On=Aux Env, L *, Ae *
# OriginalSimpler
Main: ${CUTOFF}, S Start=Start, ${stages('Ve')}, Transpose, Volume, Filter Type=Filter
Sample: S *, Snap, Sample Selector, Trigger Mode, Fade In, Fade Out
Filter: ${CUTOFF}, F On=On, Filter Type=Type, Filter Slope=Slope, ${CIRCUITS}, Filter *, Filt < *=*
Filter Env: ${envelope('Fe')}, Fe < Env=Amount, Fe *
Amp: ${envelope('Ve')}, Ve *, Volume, Vol < Vel, Vol < LFO, Pan, Pan < Rnd, Pan < LFO
Pitch: ${envelope('Pe')}, Pe < Env=Amount, Pe *, Transpose, Detune, Spread, Pitch < LFO, Glide Mode, Glide Time
LFO: L *
? L Sync: L Rate 0, L Sync Rate 1
# StringStudio
Main: [filter Filter Freq; Filter Reso; Filter Type], Filter Freq=Cutoff, Filter Reso=Resonance, Exciter Type=Exciter, Exc Stiffness=Stiffness, E Pos=Position, String Decay=Decay, Str Damping=Damping, Body Mix=Body, Volume, Filter Type=Filter
Exciter: Exciter Type=Type, Exc *, E *
Damper: Damper *, Damp Pos=Pos, D *
String: String Decay=Decay, Str *, S *, Term *, T *, Pickup On/Off=Pickup, Pickup Pos
Body: Body *
Filter: [filter Filter Freq; Filter Reso; Filter Type], Filter *, Freq < Key, Freq < LFO, Freq < Env, Reso < Key, Reso < LFO, Reso < Env
Envelope and LFO: ${envelope('FEG')}, FEG On/Off=Envelope, FEG < Vel=Velocity, FEG *, LFO *=LFO *
Voices: Voices, Octave, Semitone, Fine Tune, Key Priority, Stretch, Error, Unison *, Uni *=Unison *, Porta *=Glide *
Vibrato: Vibrato On/Off=On, Vib < ModWh=Mod Wheel, Vib *
Expression: PB Range, Note PB Range, Press *, Slide *
? LFO Sync On: LFO Speed 0, LFO SyncRate 1
# InstrumentVector
Main: [filter Flt 1 Freq; Flt 1 Res; Flt 1 Type], Flt 1 Freq=Cutoff, Flt 1 Res=Resonance, Osc 1 Pos, Osc 2 Pos, Unison Amount=Unison, ${stages('Amp')}, Volume, Flt 1 Type=Filter
Osc {1 2}: Osc % Pos=Position, Osc % *
Filter {1 2}: [filter Flt % Freq; Flt % Res; Flt % Type], Flt % Freq=Cutoff, Flt % Res=Resonance, Flt % *
Amp: ${envelope('Amp')}, Amp *
Env {2 3}: ${envelope('Env %')}, Env % *
LFO {1 2}: LFO % *
Sub and voice: Sub On, Sub Tone, Sub Gain, Sub Transpose, Transpose, Glide, Time, Global Mod Amount=Mod Amount
?{1 2} LFO % Sync: LFO % Rate 0, LFO % S. Rate 1

# MidiArpeggiator
Main: Style, Sync On=Sync, Synced Rate=Rate, Free Rate=Rate, Gate, Transp. Steps=Steps, Transp. Dist.=Distance, Offset, Repeats, Hold On=Hold, Groove
Details: Retrigger Mode, Ret. Interval, Tranpose Mode=Transpose, Tranpose Key=Key, Use Current Scale, Velocity On, Vel. Retrigger, Velocity Decay, Velocity Target
? Sync On: Free Rate 0, Synced Rate 1
# MidiChord
Main: Shift* Scale Degrees=Degrees *, Shift*=Shift *, Strum, Use Current Scale
Velocity and chance: Velocity*=Velocity *, Chance*=Chance *
Strum: Strum, Strum *
? Use Current Scale: Shift1 0, Shift2 0, Shift3 0, Shift4 0, Shift5 0, Shift6 0, * Scale Degrees 1
# MidiNoteLength
Main: Synced Length=Length, Time Length=Length, Gate, *
? Sync On: Time Length 0, Synced Length 1
# MidiPitcher
Main: *
? Use Current Scale: Pitch 0, Step Width 0, * Scale Degrees 1
# MidiRandom
Main: *
# MidiScale
Main: Base, InternalScale=Scale, Transpose, Lowest, Range, Fold, Use Current Scale
Map: Map *
# MidiVelocity
Main: *
# MidiCcControl
Main: Mod Wheel, Pitch Bend, Pressure, *
`
