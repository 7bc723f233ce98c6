// Live's instruments. `parse.ts` explains the form.
// The names are as reported in elleural/ableton-mcp (MIT, © 2025 Siddharth Ahuja).

const ANALOG_TARGETS =
  'No Destination;Vibrato Amount;Vibrato Speed;Unison Detune;Noise Level;Noise Balance;Noise Color;Osc 1 Pitch;Osc 1 LFO 1 -> Pitch;Osc 1 Pitch Env Depth;Osc 1 Pulse Width;Osc 1 LFO 1 -> Pulse Width;Osc 1 Sub Level;Osc 1 Sync Ratio;Osc 1 Level;Osc 1 Balance;Filter 1 Cutoff;Filter 1 LFO 1 -> Cutoff;Filter 1 Env -> Cutoff;Filter 1 Q;Filter 1 LFO 1 -> Q;Filter 1 Env -> Q;Amp 1 Volume;Amp 1 LFO 1 -> Volume;Amp 1 Pan;Amp 1 LFO 1 -> Pan;LFO 1 Rate;Osc 2 Pitch;Osc 2 LFO 2 -> Pitch;Osc 2 Pitch Env Depth;Osc 2 Pulse Width;Osc 2 LFO 2 -> Pulse Width;Osc 2 Sub Level;Osc 2 Sync Ratio;Osc 2 Level;Osc 2 Balance;Filter 2 Cutoff;Filter 2 LFO 2 -> Cutoff;Filter 2 Env -> Cutoff;Filter 2 Q;Filter 2 LFO 2 -> Q;Filter 2 Env -> Q;Amp 2 Volume;Amp 2 LFO 2 -> Volume;Amp 2 Pan;Amp 2 LFO 2 -> Pan;LFO 2 Rate'
const SLOPES =
  'Low-pass 12dB/oct;Low-pass 24dB/oct;Band-pass 6dB/oct;Band-pass 12dB/oct;Notch 2-pole;Notch 4-pole;High-pass 12dB/oct;High-pass 24dB/oct;Formant 6dB/oct;Formant 12dB/oct'
const MALLET_TARGETS =
  'No Destination;Mallet Stiffness;Noise Freq;Noise Volume;Res 1 Pitch;Res 1 Hit;Res 1 Pan;Res 1 Pipe Opening;Res 2 Input;Res 2 Pitch;Res 2 Hit;Res 2 Pan;Res 2 Pipe Opening;Volume;LFO 1 Rate;LFO 2 Rate;LFO 2 Depth'
const DRUM_FILTERS = 'LP 1;LP 2;BP 1;BP 2;HP 1;HP 2;Notch'
const LFO_EFFECTS =
  'None;Offset;Attenuverter;Gate;Skew Unipolar;Skew Bipolar;Unipolarizer;Quantizer;S&H;Independent S&H;Clipper;Fade In;Fade Out;Slew Down;Slew Up;Slew Up & Down;Trig Env;Comparator;Scrambler'
const WAVES =
  'Sine;Sine 4 Bit;Sine 8 Bit;Saw 3;Saw 4;Saw 6;Saw 8;Saw 16;Saw 32;Saw 64;Saw D;Square 3;Square 4;Square 6;Square 8;Square 16;Square 32;Square 64;Square D;Triangle;Noise Looped;Noise White;User'
const LOOPS = 'None;Loop;Beat;Sync;Trigger'
const FM_TARGETS =
  'Off;OSC Volume A;OSC Volume B;OSC Volume C;OSC Volume D;OSC Crossfade A/C;OSC Crossfade B/D;OSC Feedback;OSC Fixed Frequency;FM Drive;Filter Freq;Filter Q (Legacy);Filter Res;Filter Morph;Filter Drive;Filter Envelope Amount;Shaper Drive;LFO Rate;LFO Amount;Aux Envelope Amount;Volume;Panorama;Tone;Time'
const FILTERS = 'Lowpass;Highpass;Bandpass;Notch;Morph'
const STRING_TARGETS =
  'None;Voice Volume;Vibrato Amount;Vibrato Speed;Unison Detune;String Inharmon.;LFO Rate;F. Cutoff;F. Cut. LFO Depth;F. Cut. Env Depth;F. Q;F. Q LFO Depth;F. Q Env Depth'

export const INSTRUMENTS = `
# Analog: UltraAnalog
Voices:Mono;2;4;8;12;16;20;24;28;32=8, PB Range:knob 0..100=2, Volume:level, Note PB Range:st 0..48=48
Press Dest A:${ANALOG_TARGETS}, Press Amt A:% -100..100=50, Press Dest B:${ANALOG_TARGETS}
Press Amt B:% -100..100=50, Slide Dest A:${ANALOG_TARGETS}, Slide Amt A:% -100..100=50
Slide Dest B:${ANALOG_TARGETS}, Slide Amt B:% -100..100=50, Octave:whole -3..3, Semitone:st -12..12
Detune:number, Unison On/Off:off, Unison Voices:2;4, Unison Detune:number, Unison Delay:ms
Key Priority:High;Low;Last=Last, Key Stretch, Key Error, Vib On/Off:off, Vib Speed:rate=5.1, Vib Fade-In:ms
Vib Amount, Vib Error, Vib Delay:ms, Vib < ModWh, Glide On/Off:off, Glide Time=50, Glide Mode:Prop;Const
Glide Legato:off, Noise On/Off:off, Noise Color:Hz=682, Noise Balance, Noise Level:level, OSC1 On/Off:on
OSC1 Shape:Sine;Saw;Rect;Noise=Saw, OSC1 Octave:whole -3..3, OSC1 Semi:st -12..12, OSC1 Mode:Sub;Sync
PEG1 Time=50, OSC1 Detune:number, O1 Keytrack=100, OSC1 PW=50, O1 Sub/Sync, OSC1 Balance
PEG1 Amount:% -100..100, OSC1 < LFO:number -1..1, O1 PW < LFO:number -1..1, OSC1 Level:level, F1 On/Off:on
F1 Type:${SLOPES}=Low-pass 24dB/oct, F1 Drive:Off;Sym1;Sym2;Sym3;Asym1;Asym2;Asym3=Sym1
F1 Freq < Key:number -1..1, F1 Freq:k=22000, F1 Reso < Key:number -1..1, F1 Resonance, F1 To F2=100
F1 Freq < LFO:number -1..1, F1 Freq < Env:number -1..1=1, F1 Res < LFO:number -1..1
F1 Res < Env:number -1..1, FEG1 Exp:on, FEG1 Loop:Off;AD-R;ADR-R;ADS-AR, FEG1 Free:off, FEG1 Legato:off
FEG1 A < Vel:number, FEG1 Attack:ms=5, FEG1 Decay:ms=626, FEG1 < Vel:number, FEG1 Sustain:number=0.5
FEG1 S Time:ms=60000, FEG1 Rel:ms=250, AMP1 On/Off:on, AMP1 < Key:number -1..1, AMP1 Level:level=-18
A1 Pan < Key:number -1..1, AMP1 Pan:pan -50..50, AMP1 < LFO:number -1..1, A1 Pan < LFO:number -1..1
A1 Pan < Env:number -1..1, AEG1 Exp:on, AEG1 Loop:Off;AD-R;ADR-R;ADS-AR, AEG1 Free:off, AEG1 Legato:off
AEG1 A < Vel:number, AEG1 Attack:ms=5, AEG1 Decay:ms=626, AEG1 < Vel:knob 0..100=4, AEG1 Sustain:number=0.5
AEG1 S Time:ms=60000, AEG1 Rel:ms=500, LFO1 On/Off:off, LFO1 Shape:Sine;Tri;Rect;Noise1;Noise2
LFO1 SncRate:sync=1/4, LFO1 Sync:Hertz;Beat, LFO1 Retrig:off, LFO1 PW=50, LFO1 Speed:rate=0.9, LFO1 Phase:°
LFO1 Delay:ms, LFO1 Fade In:ms, OSC2 On/Off:on, OSC2 Shape:Sine;Saw;Rect;Noise=Saw, OSC2 Octave:whole -3..3
OSC2 Semi:st -12..12, OSC2 Mode:Sub;Sync, PEG2 Time=50, OSC2 Detune:number, O2 Keytrack=100, OSC2 PW=50
O2 Sub/Sync, OSC2 Balance, PEG2 Amount:% -100..100, OSC2 < LFO:number -1..1, O2 PW < LFO:number -1..1
OSC2 Level:level, F2 On/Off:off, F2 Type:${SLOPES}, F2 Drive:Off;Sym1;Sym2;Sym3;Asym1;Asym2;Asym3=Sym1
F2 Freq < Key:number -1..1, F2 Freq:k=22000, F2 Reso < Key:number -1..1, F2 Resonance, F2 Slave:off
F2 Freq < LFO:number -1..1, F2 Freq < Env:number -1..1=1, F2 Res < LFO:number -1..1
F2 Res < Env:number -1..1, FEG2 Exp:on, FEG2 Loop:Off;AD-R;ADR-R;ADS-AR, FEG2 Free:off, FEG2 Legato:off
FEG2 A < Vel:number, FEG2 Attack:ms=5, FEG2 Decay:ms=626, FEG2 < Vel:number, FEG2 Sustain:number=0.5
FEG2 S Time:ms=60000, FEG2 Rel:ms=250, AMP2 On/Off:off, AMP2 < Key:number -1..1, AMP2 Level:level=-18
A2 Pan < Key:number -1..1, AMP2 Pan:pan -50..50, AMP2 < LFO:number -1..1, A2 Pan < LFO:number -1..1
A2 Pan < Env:number -1..1, AEG2 Exp:on, AEG2 Loop:Off;AD-R;ADR-R;ADS-AR, AEG2 Free:off, AEG2 Legato:off
AEG2 A < Vel:number, AEG2 Attack:ms=5, AEG2 Decay:ms=626, AEG2 < Vel:knob 0..100=4, AEG2 Sustain:number=0.5
AEG2 S Time:ms=60000, AEG2 Rel:ms=500, LFO2 On/Off:off, LFO2 Shape:Sine;Tri;Rect;Noise1;Noise2
LFO2 SncRate:sync=1/4, LFO2 Sync:Hertz;Beat, LFO2 Retrig:off, LFO2 PW=50, LFO2 Speed:rate=0.9, LFO2 Phase:°
LFO2 Delay:ms, LFO2 Fade In:ms

# Collision: Collision
Structure:1 > 2;1 + 2, PB Range:st 0..24=5, Voices:Mono;2;4;6;8;10;12;14;16=4, Retrigger:off
Volume:level=-0.1, Note PB Range:st 0..48=48, Mallet On/Off:on, Mallet Volume:level=-30
Mallet Volume < Vel:% -500..500, Mallet Volume < Key:% -200..200, Mallet Stiffness=50
Mallet Stiffness < Vel:% -500..500, Mallet Stiffness < Key:% -200..200, Mallet Noise Amount=50
Mallet Noise Amount < Vel:% -500..500, Mallet Noise Amount < Key:% -200..200, Mallet Noise Color=50
Noise On/Off:off, Noise Volume:level=-30, Noise Volume < Vel:% -500..500, Noise Volume < Key:% -200..200
Noise Filter Type:LP;HP;BP;LP+HP, Noise Filter Freq:Hz=949, Noise Freq < Vel:% -800..800
Noise Freq < Key:% -200..200, Noise Freq < Env:% -500..500, Noise Filter Q:Q=0.2, Noise Attack:ms
Noise Decay:ms=16, Noise Sustain:number, Noise Release:ms=16
@ 1 2
  Res @ On/Off:on, Res @ Type:Beam;Marimba;String;Membrane;Plate;Pipe;Tube, Res @ Quality:Eco;Low;Med;High=Med
  Res @ Tune:st -48..48, Res @ Fine Tune:ct -50..50, Res @ Tune < Key:% -200..200=100
  Res @ Pitch Env.:% -100..100, Res @ Pitch Env. < Vel:% -500..500, Res @ Pitch Env. Time:ms=100
  Res @ Decay:ms=1320, Res @ Decay < Vel:% -500..500, Res @ Decay < Key:% -200..200, Res @ Off Decay
  Res @ Material:number -1..1, Res @ Material < Vel:% -500..500, Res @ Material < Key:% -200..200
  Res @ Radius=50, Res @ Radius < Vel:% -500..500, Res @ Radius < Key:% -200..200, Res @ Ratio
  Res @ Brightness:% -100..100, Res @ Bleed, Res @ Inharmonics:% -100..100
  Res @ Inharmonics < Vel:% -500..500, Res @ Opening=100, Res @ Opening < Vel:% -500..500, Res @ Hit=50
  Res @ Hit < Random, Res @ Listening L=10, Res @ Listening R=90, Res @ Pan:pan -50..50, Res @ Pan < Key:% -100..100
  Res @ Volume:level=-6
@ 1 2
  LFO @ On/Off:off, LFO @ Shape:Sine;Square;Triangle;SawUp;SawDown;Sample & Hold;Random Ramp
  LFO @ Retrigger:on, LFO @ Sync:Free;Sync, LFO @ Rate:rate=0.3, LFO @ Sync Rate:sync=2
  LFO @ Rate < Key:% -200..200, LFO @ Offset:°, LFO @ Depth=50, LFO @ Depth < Vel:% -500..500
  LFO @ Dest A:${MALLET_TARGETS}, LFO @ Amt A:% -500..500=50, LFO @ Dest B:${MALLET_TARGETS}
  LFO @ Amt B:% -500..500=50
PB Dest A:${MALLET_TARGETS}, PB Amt A:% -500..500=50, MW Dest A:${MALLET_TARGETS}, MW Amt A:% -500..500=50
MW Dest B:${MALLET_TARGETS}, MW Amt B:% -500..500=50, Press Dest A:${MALLET_TARGETS}
Press Amt A:% -500..500=50, Press Dest B:${MALLET_TARGETS}, Press Amt B:% -500..500=50
Slide Dest A:${MALLET_TARGETS}, Slide Amt A:% -500..500=50, Slide Dest B:${MALLET_TARGETS}
Slide Amt B:% -500..500=50

# Drift: Drift
LP Freq:Hz=20000, LP Res:number, LP Type:I;II, HP Freq:Hz=10, Key > LPF:number, LP Mod Amt 1:bipolar=80
LP Mod Amt 2:bipolar=15, Osc 1 Flt On:on, Osc 2 Flt On:on, Noise Flt On:on
LFO Time Mode:Freq;Time;Ratio;Sync, LFO Rate:rate=0.4, LFO Ratio:number=1, LFO Time:ms=1000
LFO Synced:sync=1/8, LFO Amt=100
LFO Wave:Sine;Triangle;Saw Up;Saw Down;Square;Sample & Hold;Wander;Linear Env;Exponential Env, LFO Mod Amt
LFO Retrig On:off, Osc 1 Wave:Sine;Triangle;Shark Tooth;Saturated;Saw;Pulse;Rectangle=Saw
Osc 1 Shape:number, Osc 1 Oct:whole -2..3, Osc 1 Shape Mod Amt=5
Osc 2 Wave:Sine;Triangle;Saturated;Saw;Rectangle, Osc 2 Detune:number, Osc 2 Oct:whole -3..2=-1
Pitch Mod Amt 1:bipolar, Pitch Mod Amt 2:bipolar, Osc 1 Gain:level=-6, Osc 2 Gain:level=-8, Osc 1 On:on
Osc 2 On:on, Noise Gain:level=-70, Noise On:on, Env 1 Attack:ms=1, Env 1 Decay:ms=600, Env 1 Release:ms=600
Env 1 Sustain=70, Env 2 Attack:ms=1, Env 2 Decay:ms=600, Env 2 Release:ms=600, Env 2 Sustain=20
Cyc Env Time Mode:Freq;Time;Ratio;Sync, Cyc Env Rate:rate=5, Cyc Env Ratio:number=1, Cyc Env Time:ms=1000
Cyc Env Synced:sync=1/8, Cyc Env Tilt:number=0.5, Cyc Env Hold:number, Mod Matrix Amt 1:bipolar=80
Mod Matrix Amt 2:bipolar, Mod Matrix Amt 3:bipolar, Vel > Vol:bipolar=50, Osc Retrig On:off
Env 2 Cyc On:Env;Cyc, Poly Voice Depth, Spread=10, Strength=5, Thickness, Drift=7.2, Legato On:off
Note Pitch Bend On:on, Glide Time:ms, Volume:level=-6, Transpose:st -48..48

# Electric: LoungeLizard
Voices:2;3;4;5;6;7;8;9;10;11;12;13;14;15;16;17;18;19;20;21;22;23;24;25;26;27;28;29;30;31;32=32
PB Range:knob 0..100=12, Note PB Range:st 0..48, Volume:level, Semitone:st 0..24, Detune:number, KB Stretch
M Stiffness=50, M Stiff < Key:knob 0..100=50, M Stiff < Vel:knob 0..100=50, M Force=50
M Force < Key:knob 0..100=50, M Force < Vel:knob 0..100=50, Noise Pitch=50, Noise Decay=50, Noise Amount=50
Noise < Key:knob 0..100=50, F Release=50, F Tine Decay=50, F Tine Vol=50, F Tine < Key:knob 0..100=50
F Tine Color=50, F Tone Decay=50, F Tone Vol=50, P Symmetry=50, P Distance=50, Pickup Model:R;W, P Amp In=42
P Amp Out=42, P Amp < Key:knob 0..100=50, Damp Tone=50, Damp Amount=50, Damp Balance

# Impulse: InstrumentImpulse
Global Volume:dB -36..36, Global Time:% -100..100, Global Transpose:st -48..48
@ 1 2 3 4 5 6 7 8
  @ Start:ms, @ Transpose:st -48..48, @ Transpose <- Vel, @ Transpose <- Random
  @ Stretch Mode:Stretch Mode A;Stretch Mode B, @ Stretch Factor:% -100..100, @ Stretch <- Vel:% -100..100
  @ Saturator Drive:number 0..36, @ Filter Type:${DRUM_FILTERS}, @ Filter Freq:Hz=18500, @ Filter Res:Q=0.7
  @ Filter <- Vel, @ Filter <- Random, @ Envelope Type:Trigger;Gate, @ Envelope Decay:ms=2000, @ Pan:pan -50..50
  @ Pan <- Vel, @ Pan <- Random, @ Volume:dB -36..36, @ Volume <- Vel=70

# Meld: InstrumentMeld
@ A B
  @ On:on, @ Keytracking:on, @ Transpose:st -12..12, @ Transp Scale:whole -48..48, @ Octave:whole -3..3
  @ Detune:ct
  @ Osc Type:Basic Shapes;Dual Basic Shapes  (♭♯);Noisy Shapes;Square Sync;Square 5th;Sub;Swarm Sine  (♭♯);Swarm Triangle  (♭♯);Swarm Saw  (♭♯);Swarm Square  (♭♯);Harmonic Fm;Fold Fm;Squelch;Simple Fm;Chip  (♭♯);Shepard's Pi;Tarp;Extratone;Noise Loop;Filtered Noise;Bitgrunge;Crackle;Rain;Bubble;Chord  (♭♯)
  @ Osc Shape:number, @ Osc Tone:number, @ Osc Scale Aware:on, @ Reset:on, @ Reset To Voice Offset:on
  @ Filter On:on
  @ Filter Type:SVF 12dB;SVF 24dB;LP 12dB MS2;HP 12dB MS2;BP 12dB OSR;LP Crunch 12dB;LP Switched Res;Filther;Eq Peak;Eq Notch;Phaser;Redux;Vowel;Comb +;Comb -;Plate Resonator  (♭♯);Membrane Resonator  (♭♯)
  @ Filter Freq:Hz=20500, @ Filter Q:number, @ Filter L-B-H-N:number, @ Filter Filter Scale Aware:on
  @ LFO 1 Type:Basic Shapes;Ramp;Wander;Alternate;Euclid;Pulsate, @ LFO 1 Sync:Free;Tempo
  @ LFO 1 Retrigger:on, @ LFO 1 Rate:rate=1, @ LFO 1 S. Rate:sync=1/8, @ LFO 1 Phase:°, @ LFO 1 Shape:number
  @ LFO 1 Fold:number, @ LFO 1 FX 1 Type:${LFO_EFFECTS}=Attenuverter, @ LFO 1 FX 1 Scale:number
  @ LFO 1 FX 2 Type:${LFO_EFFECTS}=Fade In, @ LFO 1 FX 2 Ramp:number
  @ LFO 2 Waveform:Sine;Tri;Saw Up;Saw Down;Rectangle;Random S&H, @ LFO 2 Sync:Free;Tempo, @ LFO 2 Rate:rate=6
  @ LFO 2 S. Rate:sync=1/4, @ LFO 2 Retrigger:off, @ LFO 2 Phase Offset:°, @ Amp Attack:ms=1
  @ Amp Decay:ms=600, @ Amp Release:ms=50, @ Amp A Slope:bipolar, @ Amp D Slope:bipolar=50
  @ Amp R Slope:bipolar=50, @ Amp Sustain:level, @ Amp Loop Mode:None;Trigger;Loop;AD Loop, @ Mod Attack:ms=1
  @ Mod Decay:ms=600, @ Mod Release:ms=50, @ Mod Initial, @ Mod Peak=100, @ Mod Sustain, @ Mod Final
  @ Mod A Slope:bipolar, @ Mod D Slope:bipolar=50, @ Mod R Slope:bipolar=50
  @ Mod Loop Mode:None;Trigger;Loop;AD Loop, @ Tone Filter:number, @ Pan:pan -50..50, @ Volume:level=-3
  @ Glide Mode:Portamento;Glissando, @ Glide Time:ms
Engine B Delay:ms, Drive, Limiter On:off, Link Envelopes:off, Scale Aware:off, Voice Spread, Volume:level=-6
Mono Legato:on

# Operator: Operator
Algorithm:Alg. 1;Alg. 2;Alg. 3;Alg. 4;Alg. 5;Alg. 6;Alg. 7;Alg. 8;Alg. 9;Alg. 10;Alg. 11
Transpose:st -48..48, PB Range:st 0..24=5, Volume:level=-18, Panorama:pan -50..50, Pan < Key:whole 0..100
Pan < Rnd:whole 0..100, Tone=70, Spread:percent 0..100, Glide On:off, Glide Time:ms=50
@ A B C D
  Osc-@ On:on, @ Coarse:whole 0..48=1, @ Fine:whole 0..1000, @ Freq<Vel:whole -100..100, @ Quantize:on
  @ Fix On :off, @ Fix Freq:Hz=100, @ Fix Freq Mul:whole 0..5=1, Osc-@ Level:level, Osc-@ Retrig:on
  Osc-@ Phase:percent 0..100, Osc-@ Lev < Vel:percent -100..100=50, Osc-@ Lev < Key:percent -100..100
  Osc-@ Wave:${WAVES}, Osc-@ Feedb:percent 0..100, Osc-@ < Pe:on, Osc-@ < LFO:on, @e Attack:ms
  @e Init:level=-70, @e Decay:ms=1000, @e Peak:level, @e Sustain:level, @e Release:ms=400, @e Mode:${LOOPS}
  @e Loop:ms=100, @e Retrig:sync=1/16, @e R < Vel:percent -100..100
Time:percent -100..100, Time < Key:percent -100..100, Pe On:off, Pe Attack:ms, Pe Init:st -48..48=12
Pe A Slope:% -100..100, Pe Decay:ms=400, Pe Peak:st -48..48=12, Pe D Slope:% -100..100=100
Pe Sustain:st -48..48, Pe Release:ms=50, Pe End:st -48..48, Pe R Slope:% -100..100=100, Pe Mode:${LOOPS}
Pe Loop:ms=100, Pe Retrig:sync=1/16, Pe R < Vel:percent -100..100, Pe Amount:% -100..100=100
Pe Amt A:percent -100..100=100, Pe Dst B:${FM_TARGETS}, Pe Amt B:percent -100..100=100, LFO On:off
LFO Type:Sine;Square;Triangle;SwUp;SwDown;S&H;Noise, LFO Range:Low;High;Sync, LFO Rate:number 0..127=100
LFO Sync:sync=1/16, LFO R < K, LFO Retrigger:on, LFO Amt=10, LFO Amt A:percent -100..100=100
LFO Dst B:${FM_TARGETS}, LFO Amt B:percent -100..100=100, LFO < Vel:% -100..100, LFO < Pe:on, Le Attack:ms
Le Init:level=-70, Le Decay:ms=600, Le Peak:level, Le Sustain:level, Le Release:ms=50, Le End:level=-70
Le Mode:${LOOPS}, Le Loop:ms=100, Le Retrig:sync=1/16, Le R < Vel:percent -100..100, Filter On:on
Filter Type:${FILTERS}, Filter Circuit - LP/HP:Clean;OSR;MS2;SMP;PRD, Filter Circuit - BP/NO/Morph:Clean;OSR
Filter Slope:12 dB;24 dB=24 dB, Filter Freq:Hz=12000, Filter Res:% 0..125=28, Filter Morph
Filter Drive:dB 0..24, Filt < Vel:percent -100..100, Filt < Key:percent -200..200=100
Fe Amount:percent -100..100, Filt < LFO:off, Fe Attack:ms, Fe Init, Fe A Slope:% -100..100, Fe Decay:ms=600
Fe Peak=100, Fe D Slope:% -100..100=100, Fe Sustain, Fe Release:ms=50, Fe End, Fe R Slope:% -100..100=100
Fe Mode:${LOOPS}, Fe Loop:ms=100, Fe Retrig:sync=1/16, Fe R < Vel:percent -100..100
Shaper Type:Off;Soft;Hard;Sine;4Bit, Shaper Mix:percent 0..100=100, Shaper Drive:dB -12..12

# Sampler: MultiSampler
Reverse:off, Snap:off, Sample Selector:whole 0..127, Osc On:off, Spread:percent 0..100
Key Zone Shift:st -48..48, Glide Mode:Off;Portamento;Glide, Glide Time:ms=50, Time:percent -100..100
Time < Key:percent -100..100, Transpose:st -48..48, Detune:ct -50..50, Pitch < LFO, Pe On:off
Volume:dB -36..36=-12, Vol < Vel, Vol < LFO, Pan:pan -50..50, Pan < Rnd, Pan < LFO, Ve Attack:ms, Ve Init:level=-70
Ve A Slope:% -100..100, Ve Decay:ms=600, Ve Peak:level, Ve D Slope:% -100..100=100, Ve Sustain:level
Ve Release:ms=50, Ve R Slope:% -100..100=100, Ve Mode:${LOOPS}, Ve Loop:ms=100, Ve Retrig:sync=1/16
Ve R < Vel:percent -100..100, Fade In:ms=0.1, Trigger Mode:Trigger;Gate, Fade Out:ms=0.1, F On:on
Filter Type:${FILTERS}, Filter Circuit - LP/HP:Clean;OSR;MS2;SMP;PRD, Filter Circuit - BP/NO/Morph:Clean;OSR
Filter Slope:12 dB;24 dB=24 dB, Filter Freq:Hz=22000, Filter Res:% 0..125=9.1, Filter Morph
Filter Drive:dB 0..24, Fe On:on, Fe < Env:whole -72..72, Fe Attack:ms, Fe Init, Fe A Slope:% -100..100
Fe Decay:ms=600, Fe Peak=100, Fe D Slope:% -100..100=100, Fe Sustain, Fe Release:ms=50, Fe End
Fe R Slope:% -100..100=100, Fe Mode:${LOOPS}, Fe Loop:ms=100, Fe Retrig:sync=1/16
Fe R < Vel:percent -100..100, Filt < Key=100, Filt < Vel, Filt < LFO:number 0..24, Shaper On:off, L 1 On:off
L 2 On:off, L 3 On:off, Ae On:off

# Simpler: OriginalSimpler
Snap:on, Sample Selector:whole 0..127, S Start, S Length=100, S Loop On:on, S Loop Length=100, S Loop Fade
Spread:percent 0..100, Glide Mode:Off;Portamento;Glide, Glide Time:ms=50, Transpose:st -48..48
Detune:ct -50..50, Pitch < LFO, Pe On:on, Pe < Env:st -48..48, Pe Attack:ms, Pe Decay:ms=600
Pe Sustain:% -100..100, Pe Release:ms=50, Volume:dB -36..36=-12, Vol < Vel=35, Vol < LFO, Pan:pan -50..50, Pan < Rnd
Pan < LFO, Ve Attack:ms, Ve Decay:ms=600, Ve Sustain:level, Ve Release:ms=50, Ve Mode:${LOOPS}
Ve Loop:ms=100, Ve Retrig:sync=1/16, Fade In:ms=0.1, Trigger Mode:Trigger;Gate, Fade Out:ms=0.1, F On:on
Filter Type:${FILTERS}, Filter Circuit - LP/HP:Clean;OSR;MS2;SMP;PRD, Filter Circuit - BP/NO/Morph:Clean;OSR
Filter Slope:12 dB;24 dB=24 dB, Filter Freq:Hz=22000, Filter Res:% 0..125, Filter Morph
Filter Drive:dB 0..24, Fe On:on, Fe < Env:whole -72..72, Fe Attack:ms, Fe Decay:ms=600, Fe Sustain
Fe Release:ms=50, Filt < Key=100, Filt < Vel, Filt < LFO:number 0..24, L On:on
L Wave:Sine;Square;Triangle;Saw Down;Saw Up;Random, L Sync:Free;Sync, L Rate:rate=1, L Sync Rate:sync=1/16
L R < Key, L Attack:ms=0.1, L Retrig:on, L Offset:°

# Tension: StringStudio
Voices:Mono;2;4;8;12;16;20;24;28;32=12, PB Range:whole 0..12=2, Octave:whole -3..3, Semitone:st -12..12
Fine Tune:number, Key Priority:High;Low;Last, Unison On/Off:off, Unison Voices:2;4, Uni Detune
Uni Delay:ms=14, Stretch, Error, Vibrato On/Off:off, Vib Speed:rate=5.1, Vib Fade-In:ms=509, Vib Amount=50
Vib Error=50, Vib Delay:ms=509, Vib < ModWh=50, Porta On/Off:off, Porta Time=50, Porta Prop:off
Porta Legato:off, E Pos=25, E Pos Abs:off, E Pos < Key:number -1..1, E Pos < Vel:number -1..1, Damp Pos=25
D Pos Abs:off, D Pos < Key:number -1..1, D Pos < Vel:number -1..1, Exc On/Off:on
Exciter Type:Bow;Hammer;Hammer (bouncing);Plectrum=Plectrum, Exc Protrusion=50, Exc Prot < Key:number -1..1
Exc Prot < Vel:number -1..1, Exc Stiffness=50, Exc Stiff < Key:number -1..1, Exc Stiff < Vel:number -1..1
Exc Velocity=50, Exc Vel < Key:number -1..1, Exc Vel < Vel:number -1..1, Exc Damping=50, Pickup On/Off:off
Pickup Pos=25, Damper On:off, Damper Mass=50, D Mass < Key:number -1..1, D Stiffness=50
D Stiff < Key:number -1..1, D Velocity=50, D Velo < Key:number -1..1, D Damping=50, Damper Gated:off
Str Damping=50, S Damp < Key:number -1..1, String Decay=100, S Decay < Key:number -1..1, S Decay Ratio=50
Str Inharmon=50, Term On/Off:off, Term Fng Stiff=50, Term Mass=50, T Mass < Key:number -1..1
T Mass < Vel:number -1..1, Term Fret Stiff=50, LFO On/Off:off, LFO Shape:Sine;Tri;Rect;Random 1;Random 2
LFO SyncRate:sync=1/4, LFO Sync On:Hertz;Beat, LFO Delay:ms=1010, LFO Speed:rate=0.9, LFO Fade In:ms=1010
Filter On/Off:on, Filter Type:${SLOPES}=Low-pass 24dB/oct, Filter Freq:Hz=22000, Freq < Key:number -1..1
Freq < LFO:number -1..1, Freq < Env:number -1..1, Filter Reso, Reso < Key:number -1..1
Reso < LFO:number -1..1, Reso < Env:number -1..1, FEG On/Off:off, FEG Attack:ms=5, FEG Decay:ms=283
FEG Sustain=50, FEG Release:ms=283, FEG Att < Vel:number, FEG < Vel:number, Body On/Off:off
Body Type:Piano;Guitar;Violin;Generic, Body Size:XS;S;M;L;XL=M, Body Decay, Body Low-Cut, Body High-Cut
Volume:level, Body Mix, Note PB Range:st 0..48=48, Press Dest A:${STRING_TARGETS}=String Inharmon.
Press Amt A:% -100..100=25, Press Dest B:${STRING_TARGETS}, Press Amt B:% -100..100=50
Slide Dest A:${STRING_TARGETS}, Slide Amt A:% -100..100=50, Slide Dest B:${STRING_TARGETS}
Slide Amt B:% -100..100=50

# Wavetable: InstrumentVector
@ 1 2
  Osc @ On:on, Osc @ Transp:st -24..24, Osc @ Detune:ct, Osc @ Pos, Osc @ Effect 1, Osc @ Effect 2
  Osc @ Pan:pan -50..50, Osc @ Gain:level
Sub On:off, Sub Tone, Sub Gain:level=-6, Sub Transpose:0;-1;-2=-1
@ 1 2
  Flt @ On:on, Flt @ Type:${FILTERS}, Flt @ LP/HP:Clean;OSR;MS2;SMP;PRD, Flt @ BP/NO/MO:Clean;OSR
  Flt @ Slope:12;24, Flt @ Freq:Hz=20500, Flt @ Res, Flt @ Drive:gain, Flt @ Morph
Amp Attack:ms=1, Amp Decay:ms=600, Amp Release:ms=600, Amp A Slope:bipolar, Amp D Slope:bipolar=50
Amp R Slope:bipolar=50, Amp Sustain:level=-6, Amp Loop Mode:None;Trigger;Loop, Env 2 Attack:ms=1
Env 2 Decay:ms=600, Env 2 Release:ms=600, Env 2 A Slope:bipolar, Env 2 D Slope:bipolar=50
Env 2 R Slope:bipolar=50, Env 2 Initial, Env 2 Peak=100, Env 2 Sustain=50, Env 2 Final
Env 2 Loop Mode:None;Trigger;Loop, Env 3 Attack:ms=1, Env 3 Decay:ms=600, Env 3 Release:ms=600
Env 3 A Slope:bipolar, Env 3 D Slope:bipolar=50, Env 3 R Slope:bipolar=50, Env 3 Initial, Env 3 Peak=100
Env 3 Sustain=50, Env 3 Final, Env 3 Loop Mode:None;Trigger;Loop
@ 1 2
  LFO @ Retrigger:on, LFO @ Shape:Sine;Triangle;Sawtooth;Rectangle;Noise, LFO @ Amount=100
  LFO @ Shaping:bipolar, LFO @ Phase Offset:°, LFO @ Sync:Free;Tempo, LFO @ Rate:rate=1
  LFO @ S. Rate:sync=1/8, LFO @ Attack Time:ms
Time:bipolar, Global Mod Amount=100, Unison Amount=30, Transpose:st -48..48, Glide:ms, Volume:level=-9

# DrumSampler: DrumCell

# External Instrument: ProxyInstrumentDevice
`
