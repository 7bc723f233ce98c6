// Live's MIDI effects. `parse.ts` explains the form.
// The names are as reported in elleural/ableton-mcp (MIT, © 2025 Siddharth Ahuja).

export const MIDI_EFFECTS = `
# Arpeggiator: MidiArpeggiator
Style:Up;Down;UpDown;DownUp;Up & Down;Down & Up;Converge;Diverge;Con & Diverge;Pinky Up;Pinky UpDown;Thumb Up;Thumb UpDown;Play Order;Chord Trigger;Random;Random Other;Random Once
Offset:whole -8..8, Repeats:whole 0..16, Sync On:on, Synced Rate:sync=1/8
Groove:Straight;Swing 8;Swing 16;Swing 32, Free Rate:ms=20, Gate:percent 1..200=50
Retrigger Mode:Off;Note;Beat, Ret. Interval:sync=1, Hold On:off
Tranpose Mode:Chromatic;Major;Minor;Dorian;Mixolydian;Lydian;Phrygian;Locrian;Whole Tone;Half-whole Dim.;Whole-half Dim.;Minor Blues;Minor Pentatonic;Major Pentatonic;Harmonic Minor;Harmonic Major;Dorian #4;Phrygian Dominant;Melodic Minor;Lydian Augmented;Lydian Dominant;Super Locrian;8-Tone Spanish;Bhairav;Hungarian Minor;Hirajoshi;In-Sen;Iwato;Kumoi;Pelog Selisir;Pelog Tembung;Messiaen 3;Messiaen 4;Messiaen 5;Messiaen 6;Messiaen 7
Tranpose Key:C;C♯;D;D♯;E;F;F♯;G;G♯;A;A♯;B, Transp. Steps:whole 0..8, Transp. Dist.:st -24..24=12
Velocity On:off, Vel. Retrigger:off, Velocity Decay:ms=1000, Velocity Target:whole 0..127=64
Use Current Scale:off

# Chord: MidiChord
@ 1 2 3 4 5 6
  Shift@:st -36..36, Shift@ Scale Degrees:whole -36..36, Velocity@:% 1..200=100, Chance@=100
Strum:delay -20..20, Strum Tension:percent -100..100, Strum Crescendo:percent -100..100
Use Current Scale:off

# Note Length: MidiNoteLength
Trigger Source:off, Latch:off, Sync On:off, Synced Length:sync=1/24, Time Length:ms=100
Gate:percent 1..200=100, Release Velocity:percent 0..100, Decay Time:ms=60000, Decay Key Scale:number -1..1

# Pitch: MidiPitcher
Pitch:st -128..128, Pitch Scale Degrees:whole -30..30, Lowest:note 0..127, Range:st 0..127=127
Mode:Block;Fold;Limit, Use Current Scale:off, Step Width:st 1..48=12, Step Width Scale Degrees:whole 1..30=7

# Random: MidiRandom
Chance, Choices:whole 1..24=12, Interval:whole 1..24=1, Sign:Add;Sub;Bi, Mode:Rnd;Alt, Use Current Scale:off

# Scale: MidiScale
Base:~C;C♯;D;D♯;E;F;F♯;G;G♯;A;A♯;B=C
InternalScale:User;Major;Minor;Dorian;Mixolydian;Lydian;Phrygian;Locrian;Whole Tone;Half-whole Dim.;Whole-half Dim.;Minor Blues;Minor Pentatonic;Major Pentatonic;Harmonic Minor;Harmonic Major;Dorian #4;Phrygian Dominant;Melodic Minor;Lydian Augmented;Lydian Dominant;Super Locrian;8-Tone Spanish;Bhairav;Hungarian Minor;Hirajoshi;In-Sen;Iwato;Kumoi;Pelog Selisir;Pelog Tembung;Messiaen 3;Messiaen 4;Messiaen 5;Messiaen 6;Messiaen 7
Use Current Scale:off, Transpose:st -36..36, Fold:off, Lowest:note 0..127, Range:st 0..128=128
Map 0:whole -1..12, Map 1:whole -1..12=1, Map 2:whole -1..12=2, Map 3:whole -1..12=3, Map 4:whole -1..12=4
Map 5:whole -1..12=5, Map 6:whole -1..12=6, Map 7:whole -1..12=7, Map 8:whole -1..12=8, Map 9:whole -1..12=9
Map 10:whole -1..12=10, Map 11:whole -1..12=11

# Velocity: MidiVelocity
Drive:number -1..1, Compand:number -1..1, Random:whole 0..64, Mode:Clip;Gate;Fixed
Operation:Velocity;Rel. Vel.;Both=Both, Out Hi:whole 0..127=127, Out Low:whole 0..127=1
Range:whole 0..127=127, Lowest:whole 0..127=1

# CC Control: MidiCcControl
Mod Wheel:whole 0..127, Pitch Bend:number -64..64, Pressure:whole 0..127, Custom A:off
Custom B:whole 0..127, Custom C:whole 0..127, Custom D:whole 0..127, Custom E:whole 0..127
Custom F:whole 0..127, Custom G:whole 0..127, Custom H:whole 0..127, Custom I:whole 0..127
Custom J:whole 0..127, Custom K:whole 0..127, Custom L:whole 0..127, Custom M:whole 0..127
`
