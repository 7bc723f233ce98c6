// Layouts of Live's audio effects. `parse.ts` explains the form.

const SIDECHAIN = 'Sidechain: [filter S/C EQ Freq; S/C EQ Q; S/C EQ Type], S/C On=Sidechain, S/C *'
const ECHO_FILTERS = '[filter LP Freq; LP Res; lowpass + HP Freq; HP Res; highpass]'

export const AUDIO_EFFECTS = `
# Amp
Main: Amp Type=Type, Input Gain=Gain, Bass, Middle, Treble, Presence, Volume, Dry/Wet, *
# AutoFilter2
Main: [filter Frequency; Resonance; Filter Type], Frequency, Resonance, Filter Type=Type, Drive, LFO Amount, Env Amount, Output, Dry/Wet
Filter: [filter Frequency; Resonance; Filter Type], Frequency, Resonance, Filter *, Morph Slope, Circuit, Drive, Control, Pitch, Formant, Soft Clip On
LFO: LFO 16th=16ths, LFO T Mode=Timing, LFO S Mode=Stereo, LFO Q Mode=Quantize, LFO *
Envelope: Env *
${SIDECHAIN}
? LFO T Mode: LFO Freq 0, LFO Time 1, LFO Rate 234, LFO 16th 5
# AutoPan2
Main: Mode, Amount, Waveform, Time Mode, Frequency, Time, Rate, 16th, Phase, Offset, Invert
Shape: Stereo Mode, Spin, * Shape, Attack Time=Attack, Dyn Mod, Harmonic, Vintage
? Time Mode: Frequency 0, Time 1, Rate 234, 16th 5
# AutoShift
Main: Quantizer On=Correct, Root, Scale, Strength, Smooth Time=Smooth, Pitch St.=Pitch, Formant Shift=Formant, Dry/Wet
Correction: Quantizer On=Correct, Smooth On=Smooth, Smooth Time, Strength, Root, Scale, Scale Aware, Input Gain
Shift: Pitch St.=Pitch, Pitch Scale Deg.=Degrees, Pitch Fine=Fine, Formant Shift, Formant Follow
Vibrato: Vibrato *
LFO: LFO > *=*, LFO *
MIDI: MIDI > *=*, Glide Time, PB Range, Attack Time, Release Time, Latch
? LFO Sync: LFO Rate 0, LFO Synced 1
# BeatRepeat
Main: Repeat, Interval, Offset, Grid, Variation, Chance, Gate, Mix Type, Variation Type, Block Triplets
Sound: [filter Filter Freq; Filter Width; width], Filter On, Filter Freq, Filter Width, Pitch, Pitch Decay, Decay, Volume
# Cabinet
Main: Cabinet Type=Cabinet, Microphone Type=Microphone, Microphone Position=Position, *
# ChannelEq
Main: [filter Mid Freq; Mid Gain; gain], Low Gain=Low, Mid Gain=Mid, Mid Freq, High Gain=High, *
# Chorus2
Main: Mode, Rate, Amount, Feedback, Width, Warmth, Output, Dry/Wet
Details: Shape, Offset, Delay *, HP On, HP Freq, FB Invert
# Compressor2
Main: [curve Threshold; Ratio], Threshold, Ratio, Attack, Release, Knee, Output, Dry/Wet, Makeup, Model
Detector: Model, Expansion Ratio, Env Mode, LookAhead, Auto Release On/Off=Auto Release
${SIDECHAIN}
# Corpus
Main: Resonance Type=Type, Tune, Decay, Material, Brightness, Inharmonics, Gain, Dry Wet=Dry/Wet
Body: Resonator Quality=Quality, Transpose, Fine, Spread, Radius, Opening, Ratio, Hit, Listening L, Listening R
LFO: LFO *, Spin, Phase, Offset
Filter: [filter Mid Freq; Width; width], Filter On/Off=On, Mid Freq=Frequency, Width
MIDI: MIDI *, PB Range, Note Off, Off Decay
Output: Gain, Width, Bleed, Dry Wet=Dry/Wet
? LFO Sync: LFO Rate 0, LFO Sync Rate 1
# Delay
Main: [filter Filter Freq; Filter Width; width], L Sync, L Time, L 16th, R Sync, R Time, R 16th, Feedback, Filter Freq=Frequency, Filter Width=Width, Dry/Wet, Link, Ping Pong, Freeze
Filter: [filter Filter Freq; Filter Width; width], Filter *, L Offset, R Offset, Smoothing
LFO: LFO 16th=16ths, LFO > *=*, LFO *
? L Sync: L Time 0, L 16th 1
? R Sync: R Time 0, R 16th 1
? LFO Mode: LFO Freq 0, LFO Time 1, LFO Synced 234, LFO 16th 5
# DrumBuss
Main: Drive, Crunch, Damping Freq=Damp, Transients, Boom Amt=Boom, Boom Freq, Boom Decay, Dry/Wet, *
# Tube
Main: Drive, Bias, Tone, Output, Dry/Wet, *
# Echo
Main: ${ECHO_FILTERS}, L Sync=Sync, L Time=Time, L Synced=Division, L 16th=16ths, Feedback, HP Freq, LP Freq, Reverb Level=Reverb, Dry Wet=Dry/Wet, Channel Mode=Mode, Link
Time: L Sync, L Time, L Synced, L 16th, L Sync Mode, L Offset, R Sync, R Time, R Synced, R 16th, R Sync Mode, R Offset, Link, Repitch, Repitch Smoothing Time=Smoothing
Filter: ${ECHO_FILTERS}, Filter On=On, HP Freq, HP Res, LP Freq, LP Res
Modulation: Mod *, Dly < Mod=Delay, Flt < Mod=Filter, Env Mix
Character: Gate On, Gate Thr, Gate Release, Duck On, Duck Thr, Duck Release, Noise On, Noise Amt, Noise Mrph, Wobble On, Wobble Amt, Wobble Mrph
Output: Input Gain, Reverb Level, Reverb Decay, Reverb Loc, Stereo Width, Output, Clip Dry, FB Invert
? L Sync: L Time 0, L Synced 1, L 16th 1, L Sync Mode 1
? R Sync: R Time 0, R Synced 1, R 16th 1, R Sync Mode 1
? L Sync Mode: L Synced 012, L 16th 3
? R Sync Mode: R Synced 012, R 16th 3
? Mod Sync: Mod Freq 0, Mod Rate 1
# Eq8
Main: [eq A], 1 Gain A=1 Gain, 2 Gain A=2 Gain, 3 Gain A=3 Gain, 4 Gain A=4 Gain
Bands 1–4: 1 * A, 2 * A, 3 * A, 4 * A
Bands 5–8: 5 * A, 6 * A, 7 * A, 8 * A
Output: Output, Scale, Adaptive Q
Right or side 1–4: [eq B], 1 * B, 2 * B, 3 * B, 4 * B
Right or side 5–8: [eq B], 5 * B, 6 * B, 7 * B, 8 * B
# FilterEQ3
Main: GainLo=Low, GainMid=Mid, GainHi=High, FreqLo=Low Freq, FreqHi=High Freq, LowOn=Low, MidOn=Mid, HighOn=High, *
# Erosion2
Main: [filter Frequency; Amount; amount], *
# FilterDelay
Main: 1 Beat Delay=L Delay, 1 Feedback=L Feedback, 1 Volume=L Volume, 2 Volume=L+R Volume, 3 Beat Delay=R Delay, 3 Feedback=R Feedback, 3 Volume=R Volume, Dry
Line {1 2 3}: [filter % Filter Freq; % Filter Width; width], % *
?{1 2 3} % Delay Mode: % Time Delay 0, % Beat Delay 1, % Beat Swing 1
# Gate
Main: Threshold, Return, Attack, Hold, Release, Floor, FlipMode=Flip, LookAhead
${SIDECHAIN}
# GlueCompressor
Main: [curve Threshold; Ratio], Threshold, Ratio, Attack, Release, Range, Output=Makeup, Dry/Wet, Peak Clip In=Soft Clip
${SIDECHAIN}
# GrainDelay
Main: Spray, Frequency, Pitch, Random, Feedback, DryWet=Dry/Wet, *
? Delay Mode: Time Delay 0, Beat Delay 1, Beat Swing 1
# Hybrid
Main: Algo Type=Algorithm, Decay, Size, Damping, Predelay Sync=Sync, Predelay, Predelay 16th=Predelay, Blend, Dry/Wet, Freeze
Algorithm: Algo *, Diffusion, Modulation, DH *, Sh *, Ti *, Qz *, Pr *, Freeze In
EQ: [filter EQ Peak 1 Freq; EQ Peak 1 Gain; gain + EQ Peak 2 Freq; EQ Peak 2 Gain; gain], EQ *
Routing: Send Gain, Routing, Predelay FB, Predel. FB 16th, Vintage, Width, Bass Mono
? Predelay Sync: Predelay 0, Predelay FB 0, Predelay 16th 1, Predel. FB 16th 1
? Algo Type: DH * 0, Qz * 1, Sh * 2, Ti * 3, Pr * 4
# Limiter
Main: Input Gain=Gain, Ceiling, Threshold, Output, Release, *
? Maximize On: Input Gain 0, Ceiling 0, Threshold 1, Output 1
# Looper
Main: Feedback, Speed, *
# MultibandDynamics
Main: Amount, Time Scaling=Time, Low-Mid Crossover=Low-Mid, Mid-High Crossover=Mid-High, Output Gain (Low)=Low, Output Gain (Mid)=Mid, Output Gain (High)=High, Output, Soft Knee On/Off=Soft Knee, Peak/RMS Mode
{Low Mid High}: * (%)
Sidechain: S/C *
# Overdrive
Main: [filter Filter Freq; Filter Width; width], Drive, Tone, Preserve Dynamics=Dynamics, *
# Pedal
Main: Drive, Bass, Mid, Treble, *
# PhaserNew
Main: Mode, Amount, Mod Sync=Sync, Mod Freq=Rate, Mod Rate=Rate, Feedback, Center Freq=Center, Warmth, Dry/Wet
Effect: Notches, Center Freq, Spread, Mod Blend, Flanger Time, Doubler Time, Safe Freq, FB Invert, Output
LFO: Mod *, Spin Enabled, Spin, Duty Cycle, Lfo Blend
Envelope: Env *
? Mod Sync: Mod Freq 0, Mod Rate 1
? Mod Sync 2: Mod Freq 2 0, Mod Rate 2 1
# Redux2
Main: Sample Rate, Bit Depth, Jitter, Quantizer Shape=Shape, *
# Resonator
Main: I Note=Note, Decay, Color, Width, Output, Dry/Wet, Mode, Const, Use Current Scale, Filter On, Filter Type, Frequency
I and II: I Note Scale Degrees=I Degrees, I *=I *, II Pitch Scale Degrees=II Degrees, II *=II *
III to V: III Pitch Scale Degrees=III Degrees, III *, IV Pitch Scale Degrees=IV Degrees, IV *, V Pitch Scale Degrees=V Degrees, V *
? Use Current Scale: I Note 0, * Pitch 0, * Scale Degrees 1
# Reverb
Main: Decay Time=Decay, Room Size=Size, Predelay, Stereo Image=Stereo, Reflect Level=Reflect, Diffuse Level=Diffuse, Dry/Wet, Freeze On=Freeze
Input: [filter Input Freq; Input Width; width], Input *, In *
Reflections: ER *, Chorus On, Chorus Rate, Chorus Amount
Diffusion: Diff. *, HiShelf Gain, LowShelf Gain, Diffusion, Scale, Density, Size Smoothing, Flat On, Cut On
# Roar
Main: Drive, Tone Amt=Tone, Shaper 1 Type=Shaper, Shaper 1 Amt=Amount, Flt 1 Freq=Cutoff, Feedback, Comp Amt=Compress, Output, Dry/Wet
Input: Drive, Tone Amt, Tone Freq, Color On, Blend, * X-Over, Comp Hp On, S/C On, S/C Gain, S/C Mix
Stage {1 2 3}: [filter Flt % Freq; Flt % Res; Flt % Type], Stage % On=On, Shaper % On=Shaper, Shaper % Type=Shaper Type, Shaper % *, Flt % On=Filter, Flt % Type=Filter Type, Flt % *
Feedback: [filter FB Freq; FB Width; width], Feedback, FB *, Fb Gate On=Gate
LFOs: LFO 1 *, LFO 2 *, Global Mod Amt
Envelope: [filter Env Freq; Env Width; width], Env *
Noise: Noise 16th=16ths, Noise *
?{1 2} LFO % Rate Mode: LFO % Rate 0, LFO % Synced Rate 123, LFO % 16th 4
? Noise Rate Mode: Noise Rate 0, Noise Synced Rate 123, Noise 16th 4
? FB Time Mode: FB Time 0, FB Synced 123, FB Note 4
# Saturator
Main: Drive, Type, Color Amt Low=Color Low, Color Amt Hi=Color High, Color Freq, Color Width, Output, Dry/Wet, Color On, Post Clip Mode=Clip, Pre Dc Filter=DC Filter
Waveshaper: WS *, Threshold
# Shifter
Main: Mode, Pitch Coarse, Pitch Fine, FShift Coarse=Shift, RM Coarse=Ring, Mod Fine, Tone, Dry/Wet, Wide
Details: Pitch Window, RM Drive, RM Drive Gain, MidiPitch Glide=Glide
LFO: Lfo *
Envelope: Env *
Delay: Delay *
? Lfo Sync: Lfo Rate Hz 0, Lfo S. Rate 1
? Delay Sync: Delay Time 0, Delay Synced 1
# Transmute
Main: Freq. Hz=Frequency, Note, Decay, High Damp, Low Damp, Stretch, Shift, Dry Wet=Dry/Wet
Voices: Transpose, Transp Scale, Glide, Harmonics, Unison, Unison Amount, Mod Rate, Pitch Mod, Send Gain, Quantize, Use Scale
# Spectral
Main: Frozen, Fade In, Fade Out, Delay Feedback=Feedback, Delay Tilt=Tilt, Delay Spray=Spray, Delay Frequency Shift=Shift, Dry Wet=Dry/Wet
Freezer: On, Frozen, Mode, Retrigger Mode, Unit, Sync Interval, S.Rate ms=Interval, Fade *=Fade *, XFade %=Crossfade, Sensitivity, Send Gain
Delay: Delay 16th=16ths, Delay *
? Unit: S.Rate ms 0, Sync Interval 1
? Delay Mode: Delay Time 0, Delay Synced 1, Delay 16th 234
# StereoGain
Main: Output=Gain, Balance, Stereo Width=Width, Bass Freq, Mute, Mono, *
# Vinyl
Main: [filter Tracing Freq.; Tracing Drive; amount + Pinch Freq.; Pinch Drive; amount], Global Drive=Drive, Crackle Volume, Crackle Density, Tracing Drive, Tracing Freq., Pinch Drive, Pinch Freq.
Models: *
# Vocoder
Main: Formant Shift=Formant, Envelope Depth=Depth, Filter Width=Bandwidth, Attack Time=Attack, Release Time=Release, Gate Threshold=Gate, Output, Dry/Wet, Enhance
Bands: Lower Filter Band=Lowest, Upper Filter Band=Highest, Precise/Retro, Mono/Stereo, Unvoiced Sensitivity, Unvoiced Speed, Unvoiced Level
Carrier: Noise Rate, Noise Crackle, * Pitch Detection, Oscillator *, Ext. In Gain
# Tuner
Main: *
# SpectrumAnalyzer
Main: *
`
