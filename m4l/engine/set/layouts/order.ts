// The order in which Live 12.4 lists each device's parameters after its on switch, by class. It is only a
// first guess, which spares reading every name: what is shown is checked, and any surprise has all read.
// The names are as reported in elleural/ableton-mcp (MIT, © 2025 Siddharth Ahuja).

export const ORDER = `
# Amp
Amp Type, Bass, Middle, Treble, Presence, Input Gain, Volume, Dual Mono, Dry/Wet
# AutoFilter2
Frequency, Resonance, Filter Morph, Filter Type, Filter Slope, Morph Slope, Circuit, Drive, Control,
Pitch, Formant, LFO Amount, LFO Wave, LFO T Mode, LFO Freq, LFO Time, LFO Rate, LFO 16th, LFO Phase,
LFO Offset, LFO S Mode, LFO Spin, LFO Morph, LFO Smoothing, LFO Q Mode, LFO Steps, LFO S&H, Env Amount,
Env Attack, Env Hold On, Env Release, Env S&H On, Env S&H, Output, Soft Clip On, Dry/Wet, S/C EQ On,
S/C EQ Type, S/C EQ Freq, S/C EQ Q, S/C EQ Gain, S/C On, S/C Gain, S/C Mix
# AutoPan2
Mode, Amount, Waveform, Invert, Time Mode, Frequency, Time, Rate, 16th, Phase, Offset, Stereo Mode,
Spin, Panning Shape, Tremolo Shape, Attack Time, Dyn Mod, Harmonic, Vintage
# AutoShift
Input Gain, Dry/Wet, Scale Aware, Glide Time, PB Range, Attack Time, Release Time, Latch, Pitch St.,
Pitch Scale Deg., Pitch Fine, Formant Shift, Formant Follow, Quantizer On, Smooth On, Smooth Time,
Strength, Root, Scale, LFO On, LFO Retrig On, LFO Delay, LFO Fade-In, LFO Wave, LFO Sync, LFO Rate,
LFO Synced, Vibrato Fade-In, Vibrato Rate, Vibrato Amt, Vibrato Natural, LFO > Pitch, LFO > Form.,
LFO > Vol, LFO > Pan, MIDI > Pitch Src, MIDI > Form. Src, MIDI > Vol Src, MIDI > Pan Src, MIDI > Pitch,
MIDI > Form., MIDI > Vol, MIDI > Pan
# BeatRepeat
Chance, Interval, Offset, Grid, Block Triplets, Variation, Variation Type, Gate, Decay, Pitch Decay,
Pitch, Mix Type, Volume, Filter On, Filter Freq, Filter Width, Repeat
# Cabinet
Cabinet Type, Microphone Type, Microphone Position, Dual Mono, Dry/Wet
# ChannelEq
Highpass On, Low Gain, Mid Gain, Mid Freq, High Gain, Output
# Chorus2
Mode, Shape, Rate, Amount, Feedback, FB Invert, Offset, Delay Time, Delay Taps, HP On, HP Freq, Width,
Warmth, Output, Dry/Wet
# Compressor2
Threshold, Ratio, Expansion Ratio, Attack, Release, Auto Release On/Off, Output, Makeup, Dry/Wet, Model,
Env Mode, Knee, LookAhead, S/C Listen, S/C EQ On, S/C EQ Type, S/C EQ Freq, S/C EQ Q, S/C EQ Gain,
S/C On, S/C Gain, S/C Mix
# Corpus
Resonance Type, Resonator Quality, Tune, Transpose, Fine, Spread, Decay, Material, Radius, Brightness,
Inharmonics, Opening, Ratio, Hit, Listening L, Listening R, LFO On/Off, LFO Shape, LFO Sync, LFO Rate,
LFO Sync Rate, LFO Stereo Mode, Spin, Phase, Offset, LFO Amount, Filter On/Off, Mid Freq, Width,
MIDI Frequency, MIDI Mode, PB Range, Note Off, Off Decay, Gain, Width, Bleed, Dry Wet
# Delay
Smoothing, Link, Ping Pong, L Sync, R Sync, L Time, R Time, L 16th, R 16th, L Offset, R Offset,
Feedback, Freeze, Filter On, Filter Freq, Filter Width, LFO Mode, LFO Freq, LFO Time, LFO Synced,
LFO 16th, LFO Wave, LFO Morph, LFO > Delay, LFO > Filter, Dry/Wet
# DrumBuss
Compressor On, Drive, Drive Type, Crunch, Damping Freq, Transients, Boom Freq, Boom Amt, Boom Decay,
Boom Audition, Trim, Output, Dry/Wet
# Tube
Dry/Wet, Drive, Output, Bias, Envelope, Attack, Release, Tone, Tube Type
# Echo
L Sync, L Time, L Synced, L 16th, L Sync Mode, L Offset, R Time, R Sync, R Synced, R 16th, R Sync Mode,
R Offset, Link, Repitch, Repitch Smoothing Time, Feedback, FB Invert, Channel Mode, Input Gain, Output,
Clip Dry, Gate On, Gate Thr, Gate Release, Duck On, Duck Thr, Duck Release, Filter On, HP Freq, HP Res,
LP Freq, LP Res, Mod Wave, Mod Freq, Mod Sync, Mod Rate, Mod Phase, Env Mix, Dly < Mod, Flt < Mod,
Mod 4x, Reverb Level, Reverb Decay, Reverb Loc, Noise On, Noise Amt, Noise Mrph, Wobble On, Wobble Amt,
Wobble Mrph, Stereo Width, Dry Wet
# Eq8
Output, Scale, Adaptive Q, 1 Filter On A, 1 Filter Type A, 1 Frequency A, 1 Gain A, 1 Q A,
1 Filter On B, 1 Filter Type B, 1 Frequency B, 1 Gain B, 1 Q B, 2 Filter On A, 2 Filter Type A,
2 Frequency A, 2 Gain A, 2 Q A, 2 Filter On B, 2 Filter Type B, 2 Frequency B, 2 Gain B, 2 Q B,
3 Filter On A, 3 Filter Type A, 3 Frequency A, 3 Gain A, 3 Q A, 3 Filter On B, 3 Filter Type B,
3 Frequency B, 3 Gain B, 3 Q B, 4 Filter On A, 4 Filter Type A, 4 Frequency A, 4 Gain A, 4 Q A,
4 Filter On B, 4 Filter Type B, 4 Frequency B, 4 Gain B, 4 Q B, 5 Filter On A, 5 Filter Type A,
5 Frequency A, 5 Gain A, 5 Q A, 5 Filter On B, 5 Filter Type B, 5 Frequency B, 5 Gain B, 5 Q B,
6 Filter On A, 6 Filter Type A, 6 Frequency A, 6 Gain A, 6 Q A, 6 Filter On B, 6 Filter Type B,
6 Frequency B, 6 Gain B, 6 Q B, 7 Filter On A, 7 Filter Type A, 7 Frequency A, 7 Gain A, 7 Q A,
7 Filter On B, 7 Filter Type B, 7 Frequency B, 7 Gain B, 7 Q B, 8 Filter On A, 8 Filter Type A,
8 Frequency A, 8 Gain A, 8 Q A, 8 Filter On B, 8 Filter Type B, 8 Frequency B, 8 Gain B, 8 Q B
# FilterEQ3
GainLo, GainMid, GainHi, FreqLo, FreqHi, LowOn, MidOn, HighOn, Slope
# Erosion2
Amount, Frequency, Filter Width, Noise Blend, Stereo Width
# FilterDelay
1 Input On, 1 Filter On, 1 Filter Freq, 1 Filter Width, 1 Delay Mode, 1 Beat Delay, 1 Beat Swing,
1 Time Delay, 1 Feedback, 1 Pan, 1 Volume, 2 Input On, 2 Filter On, 2 Filter Freq, 2 Filter Width,
2 Delay Mode, 2 Beat Delay, 2 Beat Swing, 2 Time Delay, 2 Feedback, 2 Pan, 2 Volume, 3 Input On,
3 Filter On, 3 Filter Freq, 3 Filter Width, 3 Delay Mode, 3 Beat Delay, 3 Beat Swing, 3 Time Delay,
3 Feedback, 3 Pan, 3 Volume, Dry
# Gate
Threshold, Attack, Hold, Release, Return, Floor, S/C Listen, FlipMode, LookAhead, S/C On, S/C Gain,
S/C Mix, S/C EQ Type, S/C EQ On, S/C EQ Freq, S/C EQ Gain, S/C EQ Q
# GlueCompressor
Threshold, Range, Output, Attack, Ratio, Release, Dry/Wet, Peak Clip In, S/C On, S/C Gain, S/C Mix,
S/C EQ Type, S/C EQ On, S/C EQ Freq, S/C EQ Gain, S/C EQ Q
# GrainDelay
Spray, Frequency, Pitch, Random, Feedback, DryWet, Delay Mode, Beat Delay, Beat Swing, Time Delay
# Hybrid
Predelay Sync, Predelay, Predelay 16th, Predelay FB, Predel. FB 16th, Algo Type, Algo Delay, Freeze,
Freeze In, Decay, Size, Damping, Diffusion, Modulation, DH Shape, DH BassMult, DH Bass X, Sh Shimmer,
Sh Pitch Shift, Ti Tide, Ti Rate, Ti Waveform, Ti Phase, Qz Low Damp, Qz Distance, Pr High Mult,
Pr Low Mult, Pr X Over, Pr Sixth, Pr Seventh, EQ On, EQ Pre Algo, EQ Lo Type, EQ Lo Freq, EQ Lo Gain,
EQ Lo Slope, EQ Peak 1 Freq, EQ Peak 1 Gain, EQ Peak 1 Q, EQ Peak 2 Freq, EQ Peak 2 Gain, EQ Peak 2 Q,
EQ Hi Type, EQ Hi Freq, EQ Hi Gain, EQ Hi Slope, Send Gain, Routing, Blend, Vintage, Width, Bass Mono,
Dry/Wet
# Limiter
Input Gain, Ceiling, Release, Auto, Link, M/S Link, Lookahead, Routing, Mode, Maximize On, Threshold,
Output
# Looper
State, Feedback, Reverse, Monitor, Speed, Quantization, Song Control, Tempo Control
# MultibandDynamics
Low-Mid Crossover, Mid-High Crossover, Soft Knee On/Off, Peak/RMS Mode, Output, Amount, Time Scaling,
Output Gain (Low), Output Gain (Mid), Output Gain (High), Input Gain (Low), Input Gain (Mid),
Input Gain (High), Band Activator (Low), Band Activator (Mid), Band Activator (High),
Above Threshold (Low), Above Threshold (Mid), Above Threshold (High), Below Threshold (Low),
Below Threshold (Mid), Below Threshold (High), Above Ratio (Low), Above Ratio (Mid), Above Ratio (High),
Below Ratio (Low), Below Ratio (Mid), Below Ratio (High), Attack Time (Low), Attack Time (Mid),
Attack Time (High), Release Time (Low), Release Time (Mid), Release Time (High), S/C On, S/C Gain,
S/C Mix
# Overdrive
Filter Freq, Filter Width, Drive, Dry/Wet, Tone, Preserve Dynamics
# Pedal
Type, Drive, Output, Bass, Mid, Treble, Mid Freq, Sub, Dry/Wet
# PhaserNew
Amount, Mod Wave, Mod Freq, Mod Freq 2, Mod Sync, Mod Sync 2, Mod Rate, Mod Rate 2, Mod Phase,
Spin Enabled, Spin, Duty Cycle, Lfo Blend, Env Enabled, Env Amount, Env Attack, Env Release, Mode,
Notches, Flanger Time, Doubler Time, Mod Blend, Center Freq, Spread, Feedback, Warmth, Safe Freq,
FB Invert, Output, Dry/Wet
# Redux2
Sample Rate, Jitter, Bit Depth, Quantizer Shape, DC Shift, Pre-Filter On, Post-Filter On, Post-Filter,
Dry/Wet
# Resonator
Filter On, Frequency, Filter Type, Mode, Decay, Const, Color, Width, Dry/Wet, Output, Use Current Scale,
I On, I Note, I Note Scale Degrees, I Tune, I Gain, II On, II Pitch, II Pitch Scale Degrees, II Tune,
II Gain, III On, III Pitch, III Pitch Scale Degrees, III Tune, III Gain, IV On, IV Pitch,
IV Pitch Scale Degrees, IV Tune, IV Gain, V On, V Pitch, V Pitch Scale Degrees, V Tune, V Gain
# Reverb
Predelay, In Lo Cut On, In Hi Cut On, Input Freq, Input Width, ER Spin On, ER Spin Rate, ER Spin Amount,
ER Shape, Diff. Hi On, Diff. Hi Type, Diff. Hi Freq, HiShelf Gain, Diff. Lo On, Diff. Lo Freq,
LowShelf Gain, Chorus On, Chorus Rate, Chorus Amount, Decay Time, Diffusion, Scale, Freeze On, Flat On,
Cut On, Room Size, Size Smoothing, Stereo Image, Density, Reflect Level, Diffuse Level, Dry/Wet
# Roar
Drive, Tone Amt, Tone Freq, Color On, Blend, Low Mid X-Over, Mid High X-Over, Stage 1 On, Shaper 1 On,
Shaper 1 Type, Shaper 1 Amt, Shaper 1 Bias, Shaper 1 Level, Flt 1 On, Flt 1 Type, Flt 1 Freq, Flt 1 Res,
Flt 1 Morph, Flt 1 Peak, Flt 1 Pre On, Stage 2 On, Shaper 2 On, Shaper 2 Type, Shaper 2 Amt,
Shaper 2 Bias, Shaper 2 Level, Flt 2 On, Flt 2 Type, Flt 2 Freq, Flt 2 Res, Flt 2 Morph, Flt 2 Peak,
Flt 2 Pre On, Stage 3 On, Shaper 3 On, Shaper 3 Type, Shaper 3 Amt, Shaper 3 Bias, Shaper 3 Level,
Flt 3 On, Flt 3 Type, Flt 3 Freq, Flt 3 Res, Flt 3 Morph, Flt 3 Peak, Flt 3 Pre On, Feedback,
FB Time Mode, FB Time, FB Synced, FB Note, FB Freq, FB Width, FB Invert, Fb Gate On, LFO 1 Rate Mode,
LFO 1 Rate, LFO 1 Synced Rate, LFO 1 16th, LFO 1 Wave, LFO 1 Morph, LFO 1 Smooth, LFO 2 Rate Mode,
LFO 2 Rate, LFO 2 Synced Rate, LFO 2 16th, LFO 2 Wave, LFO 2 Morph, LFO 2 Smooth, Env Gain, Env Attack,
Env Hold On, Env Release, Env Thresh, Env Freq, Env Width, Noise Rate Mode, Noise Rate,
Noise Synced Rate, Noise 16th, Noise Type, Noise Smooth, Global Mod Amt, Comp Amt, Comp Hp On, Output,
Dry/Wet, S/C On, S/C Gain, S/C Mix
# Saturator
Drive, Pre Dc Filter, Type, Color On, Color Amt Low, Color Freq, Color Width, Color Amt Hi,
Post Clip Mode, Output, Dry/Wet, Threshold, WS Drive, WS Linearity, WS Curve, WS Damp, WS Period,
WS Depth
# Shifter
Lfo Amount Hz, Lfo Amount St, Lfo Waveform, Lfo Sync, Lfo Rate Hz, Lfo S. Rate, Lfo Spin, Lfo Phase,
Lfo Spin Amount, Lfo Offset, Lfo Width, Lfo Duty Cycle, Pitch Coarse, Pitch Fine, Pitch Window,
Mod Fine, FShift Coarse, RM Coarse, RM Drive, RM Drive Gain, MidiPitch Glide, Env On, Env Attack,
Env Release, Env Amount Hz, Env Amount St, Delay On, Delay Sync, Delay Time, Delay Synced,
Delay Feedback, Mode, Tone, Wide, Dry/Wet
# Transmute
Transpose, Transp Scale, Glide, Freq. Hz, Note, Shift, Stretch, Quantize, Decay, High Damp, Low Damp,
Mod Rate, Pitch Mod, Harmonics, Unison, Unison Amount, Send Gain, Dry Wet, Use Scale
# Spectral
On, Frozen, Unit, Sync Interval, S.Rate ms, Mode, Retrigger Mode, Fade Type, Fade In, XFade %, Fade Out,
Sensitivity, Delay On, Delay Time, Delay Mode, Delay 16th, Delay Synced, Delay Feedback, Delay Tilt,
Delay Spray, Delay Mask, Delay Stereo Spread, Delay Frequency Shift, Delay Mix, Send Gain, Dry Wet
# StereoGain
Left Inv, Right Inv, Channel Mode, Stereo Width, Mono, Bass Mono, Bass Freq, Balance, Output, Mute,
DC Filter
# Vinyl
Tracing On, Tracing Drive, Tracing Freq., Tracing Width, Pinch On, Pinch Drive, Pinch Freq.,
Pinch Width, Global Drive, Pinch Soft On, Pinch Mono On, Crackle Density, Crackle Volume
# Vocoder
Lower Filter Band, Upper Filter Band, Formant Shift, Filter Width, Precise/Retro, Gate Threshold,
Output, Attack Time, Release Time, Unvoiced Sensitivity, Unvoiced Speed, Unvoiced Level, Enhance,
Mono/Stereo, Dry/Wet, Envelope Depth, Noise Rate, Noise Crackle, Lower Pitch Detection,
Upper Pitch Detection, Oscillator Pitch, Oscillator Waveform, Ext. In Gain
# Tuner
# SpectrumAnalyzer
# UltraAnalog
Voices, PB Range, Volume, Note PB Range, Press Dest A, Press Amt A, Press Dest B, Press Amt B,
Slide Dest A, Slide Amt A, Slide Dest B, Slide Amt B, Octave, Semitone, Detune, Unison On/Off,
Unison Voices, Unison Detune, Unison Delay, Key Priority, Key Stretch, Key Error, Vib On/Off, Vib Speed,
Vib Fade-In, Vib Amount, Vib Error, Vib Delay, Vib < ModWh, Glide On/Off, Glide Time, Glide Mode,
Glide Legato, Noise On/Off, Noise Color, Noise Balance, Noise Level, OSC1 On/Off, OSC1 Shape,
OSC1 Octave, OSC1 Semi, OSC1 Mode, PEG1 Time, OSC1 Detune, O1 Keytrack, OSC1 PW, O1 Sub/Sync,
OSC1 Balance, PEG1 Amount, OSC1 < LFO, O1 PW < LFO, OSC1 Level, F1 On/Off, F1 Type, F1 Drive,
F1 Freq < Key, F1 Freq, F1 Reso < Key, F1 Resonance, F1 To F2, F1 Freq < LFO, F1 Freq < Env,
F1 Res < LFO, F1 Res < Env, FEG1 Exp, FEG1 Loop, FEG1 Free, FEG1 Legato, FEG1 A < Vel, FEG1 Attack,
FEG1 Decay, FEG1 < Vel, FEG1 Sustain, FEG1 S Time, FEG1 Rel, AMP1 On/Off, AMP1 < Key, AMP1 Level,
A1 Pan < Key, AMP1 Pan, AMP1 < LFO, A1 Pan < LFO, A1 Pan < Env, AEG1 Exp, AEG1 Loop, AEG1 Free,
AEG1 Legato, AEG1 A < Vel, AEG1 Attack, AEG1 Decay, AEG1 < Vel, AEG1 Sustain, AEG1 S Time, AEG1 Rel,
LFO1 On/Off, LFO1 Shape, LFO1 SncRate, LFO1 Sync, LFO1 Retrig, LFO1 PW, LFO1 Speed, LFO1 Phase,
LFO1 Delay, LFO1 Fade In, OSC2 On/Off, OSC2 Shape, OSC2 Octave, OSC2 Semi, OSC2 Mode, PEG2 Time,
OSC2 Detune, O2 Keytrack, OSC2 PW, O2 Sub/Sync, OSC2 Balance, PEG2 Amount, OSC2 < LFO, O2 PW < LFO,
OSC2 Level, F2 On/Off, F2 Type, F2 Drive, F2 Freq < Key, F2 Freq, F2 Reso < Key, F2 Resonance, F2 Slave,
F2 Freq < LFO, F2 Freq < Env, F2 Res < LFO, F2 Res < Env, FEG2 Exp, FEG2 Loop, FEG2 Free, FEG2 Legato,
FEG2 A < Vel, FEG2 Attack, FEG2 Decay, FEG2 < Vel, FEG2 Sustain, FEG2 S Time, FEG2 Rel, AMP2 On/Off,
AMP2 < Key, AMP2 Level, A2 Pan < Key, AMP2 Pan, AMP2 < LFO, A2 Pan < LFO, A2 Pan < Env, AEG2 Exp,
AEG2 Loop, AEG2 Free, AEG2 Legato, AEG2 A < Vel, AEG2 Attack, AEG2 Decay, AEG2 < Vel, AEG2 Sustain,
AEG2 S Time, AEG2 Rel, LFO2 On/Off, LFO2 Shape, LFO2 SncRate, LFO2 Sync, LFO2 Retrig, LFO2 PW,
LFO2 Speed, LFO2 Phase, LFO2 Delay, LFO2 Fade In
# Collision
Structure, PB Range, Voices, Retrigger, Volume, Note PB Range, Mallet On/Off, Mallet Volume,
Mallet Volume < Vel, Mallet Volume < Key, Mallet Stiffness, Mallet Stiffness < Vel,
Mallet Stiffness < Key, Mallet Noise Amount, Mallet Noise Amount < Vel, Mallet Noise Amount < Key,
Mallet Noise Color, Noise On/Off, Noise Volume, Noise Volume < Vel, Noise Volume < Key,
Noise Filter Type, Noise Filter Freq, Noise Freq < Vel, Noise Freq < Key, Noise Freq < Env,
Noise Filter Q, Noise Attack, Noise Decay, Noise Sustain, Noise Release, Res 1 On/Off, Res 1 Type,
Res 1 Quality, Res 1 Tune, Res 1 Fine Tune, Res 1 Tune < Key, Res 1 Pitch Env., Res 1 Pitch Env. < Vel,
Res 1 Pitch Env. Time, Res 1 Decay, Res 1 Decay < Vel, Res 1 Decay < Key, Res 1 Off Decay,
Res 1 Material, Res 1 Material < Vel, Res 1 Material < Key, Res 1 Radius, Res 1 Radius < Vel,
Res 1 Radius < Key, Res 1 Ratio, Res 1 Brightness, Res 1 Bleed, Res 1 Inharmonics,
Res 1 Inharmonics < Vel, Res 1 Opening, Res 1 Opening < Vel, Res 1 Hit, Res 1 Hit < Random,
Res 1 Listening L, Res 1 Listening R, Res 1 Pan, Res 1 Pan < Key, Res 1 Volume, Res 2 On/Off,
Res 2 Type, Res 2 Quality, Res 2 Tune, Res 2 Fine Tune, Res 2 Tune < Key, Res 2 Pitch Env.,
Res 2 Pitch Env. < Vel, Res 2 Pitch Env. Time, Res 2 Decay, Res 2 Decay < Vel, Res 2 Decay < Key,
Res 2 Off Decay, Res 2 Material, Res 2 Material < Vel, Res 2 Material < Key, Res 2 Radius,
Res 2 Radius < Vel, Res 2 Radius < Key, Res 2 Ratio, Res 2 Brightness, Res 2 Bleed, Res 2 Inharmonics,
Res 2 Inharmonics < Vel, Res 2 Opening, Res 2 Opening < Vel, Res 2 Hit, Res 2 Hit < Random,
Res 2 Listening L, Res 2 Listening R, Res 2 Pan, Res 2 Pan < Key, Res 2 Volume, LFO 1 On/Off,
LFO 1 Shape, LFO 1 Retrigger, LFO 1 Sync, LFO 1 Rate, LFO 1 Sync Rate, LFO 1 Rate < Key, LFO 1 Offset,
LFO 1 Depth, LFO 1 Depth < Vel, LFO 1 Dest A, LFO 1 Amt A, LFO 1 Dest B, LFO 1 Amt B, LFO 2 On/Off,
LFO 2 Shape, LFO 2 Retrigger, LFO 2 Sync, LFO 2 Rate, LFO 2 Sync Rate, LFO 2 Rate < Key, LFO 2 Offset,
LFO 2 Depth, LFO 2 Depth < Vel, LFO 2 Dest A, LFO 2 Amt A, LFO 2 Dest B, LFO 2 Amt B, PB Dest A,
PB Amt A, MW Dest A, MW Amt A, MW Dest B, MW Amt B, Press Dest A, Press Amt A, Press Dest B,
Press Amt B, Slide Dest A, Slide Amt A, Slide Dest B, Slide Amt B
# Drift
LP Freq, LP Res, LP Type, HP Freq, Key > LPF, LP Mod Amt 1, LP Mod Amt 2, Osc 1 Flt On, Osc 2 Flt On,
Noise Flt On, LFO Time Mode, LFO Rate, LFO Ratio, LFO Time, LFO Synced, LFO Amt, LFO Wave, LFO Mod Amt,
LFO Retrig On, Osc 1 Wave, Osc 1 Shape, Osc 1 Oct, Osc 1 Shape Mod Amt, Osc 2 Wave, Osc 2 Detune,
Osc 2 Oct, Pitch Mod Amt 1, Pitch Mod Amt 2, Osc 1 Gain, Osc 2 Gain, Osc 1 On, Osc 2 On, Noise Gain,
Noise On, Env 1 Attack, Env 1 Decay, Env 1 Release, Env 1 Sustain, Env 2 Attack, Env 2 Decay,
Env 2 Release, Env 2 Sustain, Cyc Env Time Mode, Cyc Env Rate, Cyc Env Ratio, Cyc Env Time,
Cyc Env Synced, Cyc Env Tilt, Cyc Env Hold, Mod Matrix Amt 1, Mod Matrix Amt 2, Mod Matrix Amt 3,
Vel > Vol, Osc Retrig On, Env 2 Cyc On, Poly Voice Depth, Spread, Strength, Thickness, Drift, Legato On,
Note Pitch Bend On, Glide Time, Volume, Transpose
# LoungeLizard
Voices, PB Range, Note PB Range, Volume, Semitone, Detune, KB Stretch, M Stiffness, M Stiff < Key,
M Stiff < Vel, M Force, M Force < Key, M Force < Vel, Noise Pitch, Noise Decay, Noise Amount,
Noise < Key, F Release, F Tine Decay, F Tine Vol, F Tine < Key, F Tine Color, F Tone Decay, F Tone Vol,
P Symmetry, P Distance, Pickup Model, P Amp In, P Amp Out, P Amp < Key, Damp Tone, Damp Amount,
Damp Balance
# InstrumentImpulse
Global Volume, Global Time, Global Transpose, 1 Start, 1 Transpose, 1 Transpose <- Vel,
1 Transpose <- Random, 1 Stretch Mode, 1 Stretch Factor, 1 Stretch <- Vel, 1 Saturator Drive,
1 Filter Type, 1 Filter Freq, 1 Filter Res, 1 Filter <- Vel, 1 Filter <- Random, 1 Envelope Type,
1 Envelope Decay, 1 Pan, 1 Pan <- Vel, 1 Pan <- Random, 1 Volume, 1 Volume <- Vel, 2 Start, 2 Transpose,
2 Transpose <- Vel, 2 Transpose <- Random, 2 Stretch Mode, 2 Stretch Factor, 2 Stretch <- Vel,
2 Saturator Drive, 2 Filter Type, 2 Filter Freq, 2 Filter Res, 2 Filter <- Vel, 2 Filter <- Random,
2 Envelope Type, 2 Envelope Decay, 2 Pan, 2 Pan <- Vel, 2 Pan <- Random, 2 Volume, 2 Volume <- Vel,
3 Start, 3 Transpose, 3 Transpose <- Vel, 3 Transpose <- Random, 3 Stretch Mode, 3 Stretch Factor,
3 Stretch <- Vel, 3 Saturator Drive, 3 Filter Type, 3 Filter Freq, 3 Filter Res, 3 Filter <- Vel,
3 Filter <- Random, 3 Envelope Type, 3 Envelope Decay, 3 Pan, 3 Pan <- Vel, 3 Pan <- Random, 3 Volume,
3 Volume <- Vel, 4 Start, 4 Transpose, 4 Transpose <- Vel, 4 Transpose <- Random, 4 Stretch Mode,
4 Stretch Factor, 4 Stretch <- Vel, 4 Saturator Drive, 4 Filter Type, 4 Filter Freq, 4 Filter Res,
4 Filter <- Vel, 4 Filter <- Random, 4 Envelope Type, 4 Envelope Decay, 4 Pan, 4 Pan <- Vel,
4 Pan <- Random, 4 Volume, 4 Volume <- Vel, 5 Start, 5 Transpose, 5 Transpose <- Vel,
5 Transpose <- Random, 5 Stretch Mode, 5 Stretch Factor, 5 Stretch <- Vel, 5 Saturator Drive,
5 Filter Type, 5 Filter Freq, 5 Filter Res, 5 Filter <- Vel, 5 Filter <- Random, 5 Envelope Type,
5 Envelope Decay, 5 Pan, 5 Pan <- Vel, 5 Pan <- Random, 5 Volume, 5 Volume <- Vel, 6 Start, 6 Transpose,
6 Transpose <- Vel, 6 Transpose <- Random, 6 Stretch Mode, 6 Stretch Factor, 6 Stretch <- Vel,
6 Saturator Drive, 6 Filter Type, 6 Filter Freq, 6 Filter Res, 6 Filter <- Vel, 6 Filter <- Random,
6 Envelope Type, 6 Envelope Decay, 6 Pan, 6 Pan <- Vel, 6 Pan <- Random, 6 Volume, 6 Volume <- Vel,
7 Start, 7 Transpose, 7 Transpose <- Vel, 7 Transpose <- Random, 7 Stretch Mode, 7 Stretch Factor,
7 Stretch <- Vel, 7 Saturator Drive, 7 Filter Type, 7 Filter Freq, 7 Filter Res, 7 Filter <- Vel,
7 Filter <- Random, 7 Envelope Type, 7 Envelope Decay, 7 Pan, 7 Pan <- Vel, 7 Pan <- Random, 7 Volume,
7 Volume <- Vel, 8 Start, 8 Transpose, 8 Transpose <- Vel, 8 Transpose <- Random, 8 Stretch Mode,
8 Stretch Factor, 8 Stretch <- Vel, 8 Saturator Drive, 8 Filter Type, 8 Filter Freq, 8 Filter Res,
8 Filter <- Vel, 8 Filter <- Random, 8 Envelope Type, 8 Envelope Decay, 8 Pan, 8 Pan <- Vel,
8 Pan <- Random, 8 Volume, 8 Volume <- Vel
# InstrumentMeld
A On, A Keytracking, A Transpose, A Transp Scale, A Octave, A Detune, A Osc Type, A Osc Shape,
A Osc Tone, A Osc Scale Aware, A Reset, A Reset To Voice Offset, A Filter On, A Filter Type,
A Filter Freq, A Filter Q, A Filter L-B-H-N, A Filter Filter Scale Aware, A LFO 1 Type, A LFO 1 Sync,
A LFO 1 Retrigger, A LFO 1 Rate, A LFO 1 S. Rate, A LFO 1 Phase, A LFO 1 Shape, A LFO 1 Fold,
A LFO 1 FX 1 Type, A LFO 1 FX 1 Scale, A LFO 1 FX 2 Type, A LFO 1 FX 2 Ramp, A LFO 2 Waveform,
A LFO 2 Sync, A LFO 2 Rate, A LFO 2 S. Rate, A LFO 2 Retrigger, A LFO 2 Phase Offset, A Amp Attack,
A Amp Decay, A Amp Release, A Amp A Slope, A Amp D Slope, A Amp R Slope, A Amp Sustain, A Amp Loop Mode,
A Mod Attack, A Mod Decay, A Mod Release, A Mod Initial, A Mod Peak, A Mod Sustain, A Mod Final,
A Mod A Slope, A Mod D Slope, A Mod R Slope, A Mod Loop Mode, A Tone Filter, A Pan, A Volume,
A Glide Mode, A Glide Time, B On, B Keytracking, B Transpose, B Transp Scale, B Octave, B Detune,
B Osc Type, B Osc Shape, B Osc Tone, B Osc Scale Aware, B Reset, B Reset To Voice Offset, B Filter On,
B Filter Type, B Filter Freq, B Filter Q, B Filter L-B-H-N, B Filter Filter Scale Aware, B LFO 1 Type,
B LFO 1 Sync, B LFO 1 Retrigger, B LFO 1 Rate, B LFO 1 S. Rate, B LFO 1 Phase, B LFO 1 Shape,
B LFO 1 Fold, B LFO 1 FX 1 Type, B LFO 1 FX 1 Scale, B LFO 1 FX 2 Type, B LFO 1 FX 2 Ramp,
B LFO 2 Waveform, B LFO 2 Sync, B LFO 2 Rate, B LFO 2 S. Rate, B LFO 2 Retrigger, B LFO 2 Phase Offset,
B Amp Attack, B Amp Decay, B Amp Release, B Amp A Slope, B Amp D Slope, B Amp R Slope, B Amp Sustain,
B Amp Loop Mode, B Mod Attack, B Mod Decay, B Mod Release, B Mod Initial, B Mod Peak, B Mod Sustain,
B Mod Final, B Mod A Slope, B Mod D Slope, B Mod R Slope, B Mod Loop Mode, B Tone Filter, B Pan,
B Volume, B Glide Mode, B Glide Time, Engine B Delay, Drive, Limiter On, Link Envelopes, Scale Aware,
Voice Spread, Volume, Mono Legato
# Operator
Algorithm, Transpose, PB Range, Volume, Panorama, Pan < Key, Pan < Rnd, Tone, Spread, Glide On,
Glide Time, Osc-A On, A Coarse, A Fine, A Freq<Vel, A Quantize, A Fix On, A Fix Freq, A Fix Freq Mul,
Osc-A Level, Osc-A Retrig, Osc-A Phase, Osc-A Lev < Vel, Osc-A Lev < Key, Osc-A Wave, Osc-A Feedb,
Osc-A < Pe, Osc-A < LFO, Ae Attack, Ae Init, Ae Decay, Ae Peak, Ae Sustain, Ae Release, Ae Mode,
Ae Loop, Ae Retrig, Ae R < Vel, Osc-B On, B Coarse, B Fine, B Freq<Vel, B Quantize, B Fix On,
B Fix Freq, B Fix Freq Mul, Osc-B Level, Osc-B Retrig, Osc-B Phase, Osc-B Lev < Vel, Osc-B Lev < Key,
Osc-B Wave, Osc-B Feedb, Osc-B < Pe, Osc-B < LFO, Be Attack, Be Init, Be Decay, Be Peak, Be Sustain,
Be Release, Be Mode, Be Loop, Be Retrig, Be R < Vel, Osc-C On, C Coarse, C Fine, C Freq<Vel, C Quantize,
C Fix On, C Fix Freq, C Fix Freq Mul, Osc-C Level, Osc-C Retrig, Osc-C Phase, Osc-C Lev < Vel,
Osc-C Lev < Key, Osc-C Wave, Osc-C Feedb, Osc-C < Pe, Osc-C < LFO, Ce Attack, Ce Init, Ce Decay,
Ce Peak, Ce Sustain, Ce Release, Ce Mode, Ce Loop, Ce Retrig, Ce R < Vel, Osc-D On, D Coarse, D Fine,
D Freq<Vel, D Quantize, D Fix On, D Fix Freq, D Fix Freq Mul, Osc-D Level, Osc-D Retrig, Osc-D Phase,
Osc-D Lev < Vel, Osc-D Lev < Key, Osc-D Wave, Osc-D Feedb, Osc-D < Pe, Osc-D < LFO, De Attack, De Init,
De Decay, De Peak, De Sustain, De Release, De Mode, De Loop, De Retrig, De R < Vel, Time, Time < Key,
Pe On, Pe Attack, Pe Init, Pe A Slope, Pe Decay, Pe Peak, Pe D Slope, Pe Sustain, Pe Release, Pe End,
Pe R Slope, Pe Mode, Pe Loop, Pe Retrig, Pe R < Vel, Pe Amount, Pe Amt A, Pe Dst B, Pe Amt B, LFO On,
LFO Type, LFO Range, LFO Rate, LFO Sync, LFO R < K, LFO Retrigger, LFO Amt, LFO Amt A, LFO Dst B,
LFO Amt B, LFO < Vel, LFO < Pe, Le Attack, Le Init, Le Decay, Le Peak, Le Sustain, Le Release, Le End,
Le Mode, Le Loop, Le Retrig, Le R < Vel, Filter On, Filter Type, Filter Circuit - LP/HP,
Filter Circuit - BP/NO/Morph, Filter Slope, Filter Freq, Filter Res, Filter Morph, Filter Drive,
Filt < Vel, Filt < Key, Fe Amount, Filt < LFO, Fe Attack, Fe Init, Fe A Slope, Fe Decay, Fe Peak,
Fe D Slope, Fe Sustain, Fe Release, Fe End, Fe R Slope, Fe Mode, Fe Loop, Fe Retrig, Fe R < Vel,
Shaper Type, Shaper Mix, Shaper Drive
# MultiSampler
Reverse, Snap, Sample Selector, Osc On, Spread, Key Zone Shift, Glide Mode, Glide Time, Time,
Time < Key, Transpose, Detune, Pitch < LFO, Pe On, Volume, Vol < Vel, Vol < LFO, Pan, Pan < Rnd,
Pan < LFO, Ve Attack, Ve Init, Ve A Slope, Ve Decay, Ve Peak, Ve D Slope, Ve Sustain, Ve Release,
Ve R Slope, Ve Mode, Ve Loop, Ve Retrig, Ve R < Vel, Fade In, Trigger Mode, Fade Out, F On, Filter Type,
Filter Circuit - LP/HP, Filter Circuit - BP/NO/Morph, Filter Slope, Filter Freq, Filter Res,
Filter Morph, Filter Drive, Fe On, Fe < Env, Fe Attack, Fe Init, Fe A Slope, Fe Decay, Fe Peak,
Fe D Slope, Fe Sustain, Fe Release, Fe End, Fe R Slope, Fe Mode, Fe Loop, Fe Retrig, Fe R < Vel,
Filt < Key, Filt < Vel, Filt < LFO, Shaper On, L 1 On, L 2 On, L 3 On, Ae On
# OriginalSimpler
Snap, Sample Selector, S Start, S Length, S Loop On, S Loop Length, S Loop Fade, Spread, Glide Mode,
Glide Time, Transpose, Detune, Pitch < LFO, Pe On, Pe < Env, Pe Attack, Pe Decay, Pe Sustain,
Pe Release, Volume, Vol < Vel, Vol < LFO, Pan, Pan < Rnd, Pan < LFO, Ve Attack, Ve Decay, Ve Sustain,
Ve Release, Ve Mode, Ve Loop, Ve Retrig, Fade In, Trigger Mode, Fade Out, F On, Filter Type,
Filter Circuit - LP/HP, Filter Circuit - BP/NO/Morph, Filter Slope, Filter Freq, Filter Res,
Filter Morph, Filter Drive, Fe On, Fe < Env, Fe Attack, Fe Decay, Fe Sustain, Fe Release, Filt < Key,
Filt < Vel, Filt < LFO, L On, L Wave, L Sync, L Rate, L Sync Rate, L R < Key, L Attack, L Retrig,
L Offset
# StringStudio
Voices, PB Range, Octave, Semitone, Fine Tune, Key Priority, Unison On/Off, Unison Voices, Uni Detune,
Uni Delay, Stretch, Error, Vibrato On/Off, Vib Speed, Vib Fade-In, Vib Amount, Vib Error, Vib Delay,
Vib < ModWh, Porta On/Off, Porta Time, Porta Prop, Porta Legato, E Pos, E Pos Abs, E Pos < Key,
E Pos < Vel, Damp Pos, D Pos Abs, D Pos < Key, D Pos < Vel, Exc On/Off, Exciter Type, Exc Protrusion,
Exc Prot < Key, Exc Prot < Vel, Exc Stiffness, Exc Stiff < Key, Exc Stiff < Vel, Exc Velocity,
Exc Vel < Key, Exc Vel < Vel, Exc Damping, Pickup On/Off, Pickup Pos, Damper On, Damper Mass,
D Mass < Key, D Stiffness, D Stiff < Key, D Velocity, D Velo < Key, D Damping, Damper Gated,
Str Damping, S Damp < Key, String Decay, S Decay < Key, S Decay Ratio, Str Inharmon, Term On/Off,
Term Fng Stiff, Term Mass, T Mass < Key, T Mass < Vel, Term Fret Stiff, LFO On/Off, LFO Shape,
LFO SyncRate, LFO Sync On, LFO Delay, LFO Speed, LFO Fade In, Filter On/Off, Filter Type, Filter Freq,
Freq < Key, Freq < LFO, Freq < Env, Filter Reso, Reso < Key, Reso < LFO, Reso < Env, FEG On/Off,
FEG Attack, FEG Decay, FEG Sustain, FEG Release, FEG Att < Vel, FEG < Vel, Body On/Off, Body Type,
Body Size, Body Decay, Body Low-Cut, Body High-Cut, Volume, Body Mix, Note PB Range, Press Dest A,
Press Amt A, Press Dest B, Press Amt B, Slide Dest A, Slide Amt A, Slide Dest B, Slide Amt B
# InstrumentVector
Osc 1 On, Osc 1 Transp, Osc 1 Detune, Osc 1 Pos, Osc 1 Effect 1, Osc 1 Effect 2, Osc 1 Pan, Osc 1 Gain,
Osc 2 On, Osc 2 Transp, Osc 2 Detune, Osc 2 Pos, Osc 2 Effect 1, Osc 2 Effect 2, Osc 2 Pan, Osc 2 Gain,
Sub On, Sub Tone, Sub Gain, Sub Transpose, Flt 1 On, Flt 1 Type, Flt 1 LP/HP, Flt 1 BP/NO/MO,
Flt 1 Slope, Flt 1 Freq, Flt 1 Res, Flt 1 Drive, Flt 1 Morph, Flt 2 On, Flt 2 Type, Flt 2 LP/HP,
Flt 2 BP/NO/MO, Flt 2 Slope, Flt 2 Freq, Flt 2 Res, Flt 2 Drive, Flt 2 Morph, Amp Attack, Amp Decay,
Amp Release, Amp A Slope, Amp D Slope, Amp R Slope, Amp Sustain, Amp Loop Mode, Env 2 Attack,
Env 2 Decay, Env 2 Release, Env 2 A Slope, Env 2 D Slope, Env 2 R Slope, Env 2 Initial, Env 2 Peak,
Env 2 Sustain, Env 2 Final, Env 2 Loop Mode, Env 3 Attack, Env 3 Decay, Env 3 Release, Env 3 A Slope,
Env 3 D Slope, Env 3 R Slope, Env 3 Initial, Env 3 Peak, Env 3 Sustain, Env 3 Final, Env 3 Loop Mode,
LFO 1 Retrigger, LFO 1 Shape, LFO 1 Amount, LFO 1 Shaping, LFO 1 Phase Offset, LFO 1 Sync, LFO 1 Rate,
LFO 1 S. Rate, LFO 1 Attack Time, LFO 2 Retrigger, LFO 2 Shape, LFO 2 Amount, LFO 2 Shaping,
LFO 2 Phase Offset, LFO 2 Sync, LFO 2 Rate, LFO 2 S. Rate, LFO 2 Attack Time, Time, Global Mod Amount,
Unison Amount, Transpose, Glide, Volume
# MidiArpeggiator
Style, Offset, Repeats, Sync On, Synced Rate, Groove, Free Rate, Gate, Retrigger Mode, Ret. Interval,
Hold On, Tranpose Mode, Tranpose Key, Transp. Steps, Transp. Dist., Velocity On, Vel. Retrigger,
Velocity Decay, Velocity Target, Use Current Scale
# MidiChord
Shift1, Shift1 Scale Degrees, Velocity1, Chance1, Shift2, Shift2 Scale Degrees, Velocity2, Chance2,
Shift3, Shift3 Scale Degrees, Velocity3, Chance3, Shift4, Shift4 Scale Degrees, Velocity4, Chance4,
Shift5, Shift5 Scale Degrees, Velocity5, Chance5, Shift6, Shift6 Scale Degrees, Velocity6, Chance6,
Strum, Strum Tension, Strum Crescendo, Use Current Scale
# MidiNoteLength
Trigger Source, Latch, Sync On, Synced Length, Time Length, Gate, Release Velocity, Decay Time,
Decay Key Scale
# MidiPitcher
Pitch, Pitch Scale Degrees, Lowest, Range, Mode, Use Current Scale, Step Width, Step Width Scale Degrees
# MidiRandom
Chance, Choices, Interval, Sign, Mode, Use Current Scale
# MidiScale
Base, InternalScale, Use Current Scale, Transpose, Fold, Lowest, Range, Map 0, Map 1, Map 2, Map 3,
Map 4, Map 5, Map 6, Map 7, Map 8, Map 9, Map 10, Map 11
# MidiVelocity
Drive, Compand, Random, Mode, Operation, Out Hi, Out Low, Range, Lowest
# MidiCcControl
Mod Wheel, Pitch Bend, Pressure, Custom A, Custom B, Custom C, Custom D, Custom E, Custom F, Custom G,
Custom H, Custom I, Custom J, Custom K, Custom L, Custom M
`
