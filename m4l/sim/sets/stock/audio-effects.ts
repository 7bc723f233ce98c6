// Live's audio effects. `parse.ts` explains the form.
// The names are as reported in elleural/ableton-mcp (MIT, © 2025 Siddharth Ahuja).

const SOURCES = 'None;Velocity;Pressure;Mod Wheel;Pitch Bend;Note PB;Slide'
const SIDECHAIN_TYPES = 'Low Shelf;Bell;High Shelf;Low pass;Peak;High pass'
const SIXTEENTHS = '1;2;3;4;5;6;8;16'
const BANDS = 'High Pass 48dB;High Pass 12dB;Low Shelf;Bell;Notch;High Shelf;Low Pass 12dB;Low Pass 48dB'

export const AUDIO_EFFECTS = `
# Amp: Amp
Amp Type:Clean;Boost;Blues;Rock;Lead;Heavy;Bass=Blues, Bass:knob=5, Middle:knob=5, Treble:knob=5
Presence:knob=5, Input Gain:knob=5, Volume:knob=9, Dual Mono:off, Dry/Wet=100

# Auto Filter: AutoFilter2
Frequency:Hz=10000, Resonance, Filter Morph
Filter Type:Low-pass;High-pass;Band-pass;Notch;Morph;DJ;Comb;Resampling;Notch+LP;Vowel
Filter Slope:12dB;24dB=24dB, Morph Slope:6dB;12dB;24dB;48dB=24dB, Circuit:SVF;DFM;MS2;PRD, Drive, Control
Pitch:st -36..36, Formant, LFO Amount, LFO Wave:Sine;Triangle;Saw;Square;Ramp Up;Ramp Down;Wander;S & H
LFO T Mode:Rate;Time;Synced;Triplet;Dotted;Sixteenth, LFO Freq:rate=1, LFO Time:ms=1000, LFO Rate:sync=2
LFO 16th:16ths 1..64=16, LFO Phase:°=4, LFO Offset:°, LFO S Mode:Phase;Spin, LFO Spin, LFO Morph:bipolar
LFO Smoothing, LFO Q Mode:None;Steps;S&H, LFO Steps:whole 2..64=8, LFO S&H:division=1/16, Env Amount:bipolar
Env Attack:ms=1, Env Hold On:on, Env Release:ms=250, Env S&H On:off, Env S&H:division=1/16, Output:gain
Soft Clip On:off, Dry/Wet=100, S/C EQ On:off
S/C EQ Type:Low Shelf;Bell;High Shelf;Low pass;Band pass;High pass=High pass, S/C EQ Freq:Hz=200
S/C EQ Q:Q=0.71, S/C EQ Gain:gain, S/C On:off, S/C Gain:gain, S/C Mix=100

# Auto Pan-Tremolo: AutoPan2
Mode:Panning;Tremolo, Amount=50
Waveform:Sine;Triangle;Shark Tooth;Saw Up;Saw Down;Square;Random;Wander;S & H, Invert:off
Time Mode:Rate;Time;Synced;Triplet;Dotted;16th, Frequency:rate=1, Time:ms=1000, Rate:sync=1
16th:16ths 1..64=16, Phase:°=180, Offset:°, Stereo Mode:Phase;Spin, Spin, Panning Shape, Tremolo Shape
Attack Time:ms, Dyn Mod, Harmonic:off, Vintage:off

# Auto Shift: AutoShift
Input Gain:gain, Dry/Wet=100, Scale Aware:off, Glide Time:ms, PB Range:st 0..48=6, Attack Time:ms=20
Release Time:ms=20, Latch:Gate;Latch, Pitch St.:st -12..12, Pitch Scale Deg.:whole -12..12, Pitch Fine:ct
Formant Shift:bipolar, Formant Follow, Quantizer On:on, Smooth On:on, Smooth Time:ms=50, Strength=100
Root:C;C♯;D;D♯;E;F;F♯;G;G♯;A;A♯;B
Scale:Custom;Chromatic;Major;Minor;Dorian;Mixolydian;Lydian;Phrygian;Locrian;Whole Tone;Half-whole Dim.;Whole-half Dim.;Minor Blues;Minor Pentatonic;Major Pentatonic;Harmonic Minor;Harmonic Major;Dorian #4;Phrygian Dominant;Melodic Minor;Lydian Augmented;Lydian Dominant;Super Locrian;8-Tone Spanish;Bhairav;Hungarian Minor;Hirajoshi;In-Sen;Iwato;Kumoi;Pelog Selisir;Pelog Tembung;Messiaen 3;Messiaen 4;Messiaen 5;Messiaen 6;Messiaen 7
LFO On:off, LFO Retrig On:on, LFO Delay:ms, LFO Fade-In:ms
LFO Wave:Sine;Triangle;Triangle 8;Triangle 16;Saw Up;Saw Down;Rectangle;Random;Random S&H=Triangle
LFO Sync:off, LFO Rate:rate=0.5, LFO Synced:sync=1/4, Vibrato Fade-In:ms, Vibrato Rate:rate=6
Vibrato Amt:ct, Vibrato Natural:off, LFO > Pitch:st, LFO > Form.:bipolar, LFO > Vol:bipolar
LFO > Pan:bipolar, MIDI > Pitch Src:${SOURCES}, MIDI > Form. Src:${SOURCES}, MIDI > Vol Src:${SOURCES}
MIDI > Pan Src:${SOURCES}, MIDI > Pitch:st, MIDI > Form.:bipolar, MIDI > Vol:bipolar, MIDI > Pan:bipolar

# Beat Repeat: BeatRepeat
Chance=100, Interval:~1/32;1/16;1/8;1/4;1/2;1 Bar;2 Bars;4 Bars=1 Bar, Offset:whole 0..15, Grid:sync=1/16
Block Triplets:off, Variation:whole 0..10, Variation Type:Trigger;1/4;1/8;1/16;Auto, Gate:sync=1/4, Decay
Pitch Decay, Pitch:st 0..12, Mix Type:Mix;Ins;Gate, Volume:level, Filter On:off, Filter Freq:Hz=1000
Filter Width:number 0.5..9=4, Repeat:off

# Cabinet: Cabinet
Cabinet Type:1x12;2x12;4x12;4x10;4x10 Bass, Microphone Type:Condenser;Dynamic
Microphone Position:Near On-Axis;Near Off-Axis;Far, Dual Mono:off, Dry/Wet=100

# Channel EQ: ChannelEq
Highpass On:off, Low Gain:gain, Mid Gain:gain, Mid Freq:Hz=1500, High Gain:gain, Output:gain

# Chorus-Ensemble: Chorus2
Mode:Chorus;Ensemble;Vibrato, Shape, Rate:rate=0.9, Amount=50, Feedback, FB Invert:off, Offset:°
Delay Time:Auto;7 ms;10 ms;20 ms;35 ms;50 ms=20 ms, Delay Taps:1;2=2, HP On:off, HP Freq:Hz=50, Width=100
Warmth, Output:gain, Dry/Wet=50

# Compressor: Compressor2
Threshold:level, Ratio:ratio=4, Expansion Ratio:expansion=1.15, Attack:ms=1, Release:ms=30
Auto Release On/Off:off, Output:dB -36..36, Makeup:off, Dry/Wet=100, Model:Peak;RMS;Expand=RMS
Env Mode:Lin;Log=Log, Knee:dB 0..18=6, LookAhead:0 ms;1 ms;10 ms, S/C Listen:off, S/C EQ On:on
S/C EQ Type:${SIDECHAIN_TYPES}=High pass, S/C EQ Freq:Hz=80, S/C EQ Q:Q=0.71, S/C EQ Gain:dB -15..15
S/C On:off, S/C Gain:gain, S/C Mix=100

# Corpus: Corpus
Resonance Type:Beam;Marimba;String;Membrane;Plate;Pipe;Tube, Resonator Quality:Eco;Low;Med;High=Med
Tune:Hz=262, Transpose:st -48..48, Fine:ct -50..50, Spread:% -100..100, Decay:ms=1320, Material:% -100..100
Radius=50, Brightness:% -100..100, Inharmonics:% -100..100, Opening=100, Ratio=50, Hit=50, Listening L=10
Listening R=90, LFO On/Off:off, LFO Shape:Sine;Square;Triangle;SawUp;SawDown;Sample & Hold;Random Ramp
LFO Sync:Free;Sync, LFO Rate:rate=0.32, LFO Sync Rate:sync=2, LFO Stereo Mode:Phase;Spin, Spin:% 0..50
Phase:°=180, Offset:°, LFO Amount, Filter On/Off:off, Mid Freq:Hz=1000, Width:number 0.5..9=4
MIDI Frequency:off, MIDI Mode:Last;Low, PB Range:st 0..24=5, Note Off:off, Off Decay, Gain:gain, Width=100
Bleed, Dry Wet=50

# Delay: Delay
Smoothing:Repitch;Fade;Jump, Link:on, Ping Pong:off, L Sync:on, R Sync:on, L Time:ms=375, R Time:ms=375
L 16th:${SIXTEENTHS}=3, R 16th:${SIXTEENTHS}=4, L Offset:bipolar, R Offset:bipolar, Feedback=50, Freeze:off
Filter On:on, Filter Freq:Hz=1000, Filter Width:octaves=8, LFO Mode:Rate;Time;Synced;Triplet;Dotted;16th
LFO Freq:rate=0.5, LFO Time:ms=1000, LFO Synced:sync=2, LFO 16th:16ths 1..64=16
LFO Wave:Sine;Triangle;Ramp Up;Ramp Down;Square;S & H;Wander=Triangle, LFO Morph:bipolar, LFO > Delay
LFO > Filter, Dry/Wet=50

# Drum Buss: DrumBuss
Compressor On:off, Drive=20, Drive Type:Soft;Medium;Hard, Crunch, Damping Freq:Hz=9200
Transients:number -1..1, Boom Freq:Hz=50, Boom Amt, Boom Decay=100, Boom Audition:off, Trim:gain
Output:gain, Dry/Wet=100

# Dynamic Tube: Tube
Dry/Wet=100, Drive:dB -15..15, Output:dB -15..15, Bias, Envelope:% -300..300, Attack:ms=5, Release:ms=35
Tone:number -1..1, Tube Type:A;B;C

# Echo: Echo
L Sync:on, L Time:ms=375, L Synced:division=1/8, L 16th:whole 1..16=3
L Sync Mode:Synced;Triplet;Dotted;16th=Dotted, L Offset:bipolar, R Time:ms=375, R Sync:on
R Synced:division=1/8, R 16th:whole 1..16=3, R Sync Mode:Synced;Triplet;Dotted;16th=Dotted, R Offset:bipolar
Link:on, Repitch:on, Repitch Smoothing Time:ms=400, Feedback=50, FB Invert:off
Channel Mode:Stereo;Ping Pong;Mid/Side, Input Gain:gain, Output:gain, Clip Dry:off, Gate On:off
Gate Thr:level, Gate Release:ms=50, Duck On:off, Duck Thr:level, Duck Release:ms=100, Filter On:on
HP Freq:Hz=50, HP Res:number, LP Freq:Hz=5000, LP Res:number
Mod Wave:Sine;Triangle;Saw Up;Saw Down;Square;Random, Mod Freq:rate=2, Mod Sync:on, Mod Rate:sync=1/4
Mod Phase:°=90, Env Mix, Dly < Mod, Flt < Mod, Mod 4x:off, Reverb Level, Reverb Decay=50
Reverb Loc:Pre;Post;Feedback=Post, Noise On:off, Noise Amt, Noise Mrph, Wobble On:off, Wobble Amt
Wobble Mrph, Stereo Width=100, Dry Wet=70

# EQ Eight: Eq8
Output:dB -12..12, Scale:% -200..200=100, Adaptive Q:on, 1 Filter On A:on
1 Filter Type A:${BANDS}=Low Shelf, 1 Frequency A:Hz=30, 1 Gain A:dB -15..15, 1 Q A:Q=0.71
1 Filter On B:off, 1 Filter Type B:${BANDS}=High Pass 12dB, 1 Frequency B:Hz=40, 1 Gain B:dB -15..15
1 Q B:Q=0.71, 2 Filter On A:on, 2 Filter Type A:${BANDS}=Bell, 2 Frequency A:Hz=200, 2 Gain A:dB -15..15
2 Q A:Q=0.71, 2 Filter On B:off, 2 Filter Type B:${BANDS}=Low Shelf, 2 Frequency B:Hz=200
2 Gain B:dB -15..15, 2 Q B:Q=0.71, 3 Filter On A:on, 3 Filter Type A:${BANDS}=Bell, 3 Frequency A:Hz=1000
3 Gain A:dB -15..15, 3 Q A:Q=0.71, 3 Filter On B:on, 3 Filter Type B:${BANDS}=Bell, 3 Frequency B:Hz=100
3 Gain B:dB -15..15, 3 Q B:Q=0.71, 4 Filter On A:on, 4 Filter Type A:${BANDS}=High Shelf
4 Frequency A:Hz=5000, 4 Gain A:dB -15..15, 4 Q A:Q=0.71, 4 Filter On B:on, 4 Filter Type B:${BANDS}=Bell
4 Frequency B:Hz=500, 4 Gain B:dB -15..15, 4 Q B:Q=0.71, 5 Filter On A:off, 5 Filter Type A:${BANDS}=Bell
5 Frequency A:Hz=100, 5 Gain A:dB -15..15, 5 Q A:Q=0.71, 5 Filter On B:on, 5 Filter Type B:${BANDS}=Bell
5 Frequency B:Hz=2000, 5 Gain B:dB -15..15, 5 Q B:Q=0.71, 6 Filter On A:off, 6 Filter Type A:${BANDS}=Bell
6 Frequency A:Hz=10000, 6 Gain A:dB -15..15, 6 Q A:Q=0.71, 6 Filter On B:on, 6 Filter Type B:${BANDS}=Bell
6 Frequency B:Hz=10000, 6 Gain B:dB -15..15, 6 Q B:Q=0.71, 7 Filter On A:off, 7 Filter Type A:${BANDS}=Bell
7 Frequency A:Hz=5000, 7 Gain A:dB -15..15, 7 Q A:Q=0.71, 7 Filter On B:off
7 Filter Type B:${BANDS}=High Shelf, 7 Frequency B:Hz=5000, 7 Gain B:dB -15..15, 7 Q B:Q=0.71
8 Filter On A:off, 8 Filter Type A:${BANDS}=Low Pass 12dB, 8 Frequency A:Hz=18000, 8 Gain A:dB -15..15
8 Q A:Q=0.71, 8 Filter On B:off, 8 Filter Type B:${BANDS}=Low Pass 12dB, 8 Frequency B:Hz=18000
8 Gain B:dB -15..15, 8 Q B:Q=0.71

# EQ Three: FilterEQ3
GainLo:level, GainMid:level, GainHi:level, FreqLo:Hz=250, FreqHi:Hz=2500, LowOn:on, MidOn:on, HighOn:on
Slope:24;48=48

# Erosion: Erosion2
Amount=20, Frequency:Hz=500, Filter Width:octaves=1, Noise Blend=50, Stereo Width=25

# Filter Delay: FilterDelay
1 Input On:on, 1 Filter On:on, 1 Filter Freq:Hz=704, 1 Filter Width:number 0.5..9=4, 1 Delay Mode:on
1 Beat Delay:${SIXTEENTHS}=3, 1 Beat Swing:% -33.3..33.3, 1 Time Delay:ms=10, 1 Feedback=21, 1 Pan:pan -50..50=-50
1 Volume:level=4, 2 Input On:on, 2 Filter On:on, 2 Filter Freq:Hz=449, 2 Filter Width:number 0.5..9=4
2 Delay Mode:on, 2 Beat Delay:${SIXTEENTHS}, 2 Beat Swing:% -33.3..33.3, 2 Time Delay:ms=10, 2 Feedback=46
2 Pan:pan -50..50, 2 Volume:level=-4, 3 Input On:on, 3 Filter On:on, 3 Filter Freq:Hz=918
3 Filter Width:number 0.5..9=4, 3 Delay Mode:on, 3 Beat Delay:${SIXTEENTHS}=5, 3 Beat Swing:% -33.3..33.3
3 Time Delay:ms=10, 3 Feedback=24, 3 Pan:pan -50..50=50, 3 Volume:level=6, Dry:level=-5

# Gate: Gate
Threshold:level=-12, Attack:ms=3.5, Hold:ms=10, Release:ms=15, Return:dB 0..24=3, Floor:dB -75..0=-40
S/C Listen:off, FlipMode:Normal;Flip, LookAhead:0 ms;1.5 ms;10 ms=1.5 ms, S/C On:off, S/C Gain:gain
S/C Mix=100, S/C EQ Type:${SIDECHAIN_TYPES}=High pass, S/C EQ On:off, S/C EQ Freq:Hz=200
S/C EQ Gain:dB -15..15, S/C EQ Q:Q=0.71

# Glue Compressor: GlueCompressor
Threshold:dB -40..0, Range:dB 0..70=70, Output:dB 0..20, Attack:~.01;.1;.3;1;3;10;30=1, Ratio:~2;4;10=4
Release:~.1;.2;.4;.6;.8;1.2;A=.6, Dry/Wet=100, Peak Clip In:off, S/C On:off, S/C Gain:gain, S/C Mix=100
S/C EQ Type:${SIDECHAIN_TYPES}=High pass, S/C EQ On:off, S/C EQ Freq:Hz=200, S/C EQ Gain:dB -15..15
S/C EQ Q:Q=0.71

# Grain Delay: GrainDelay
Spray:ms, Frequency:Hz=60, Pitch:number -36..12, Random:number, Feedback:% 0..95, DryWet=100, Delay Mode:on
Beat Delay:${SIXTEENTHS}=2, Beat Swing:% -33.3..33.3, Time Delay:ms=40

# Hybrid Reverb: Hybrid
Predelay Sync:off, Predelay:ms=10, Predelay 16th:16ths 0..16=2, Predelay FB, Predel. FB 16th
Algo Type:Dark Hall;Quartz;Shimmer;Tides;Prism, Algo Delay:ms, Freeze:off, Freeze In:off, Decay:ms=3500
Size=50, Damping=50, Diffusion=100, Modulation=50, DH Shape:knob 0..100=50, DH BassMult=100
DH Bass X:Hz=440, Sh Shimmer=50, Sh Pitch Shift:st=12, Ti Tide=50, Ti Rate:sync=1, Ti Waveform=50
Ti Phase:°=90, Qz Low Damp=50, Qz Distance=50, Pr High Mult=100, Pr Low Mult=100, Pr X Over:Hz=800
Pr Sixth:number, Pr Seventh:number, EQ On:on, EQ Pre Algo:off, EQ Lo Type:Cut;Shelf, EQ Lo Freq:Hz=80
EQ Lo Gain:gain, EQ Lo Slope:dB 0..9=12, EQ Peak 1 Freq:Hz=700, EQ Peak 1 Gain:gain, EQ Peak 1 Q:Q=0.71
EQ Peak 2 Freq:Hz=1500, EQ Peak 2 Gain:gain, EQ Peak 2 Q:Q=0.71, EQ Hi Type:Cut;Shelf=Shelf
EQ Hi Freq:Hz=5000, EQ Hi Gain:gain, EQ Hi Slope:dB 0..9=36, Send Gain:gain
Routing:Serial;Parallel;Algorithm;Convolution=Parallel, Blend=50, Vintage:~Off;Subtle;Old;Older;Extreme=Off
Width=100, Bass Mono:off, Dry/Wet=50

# Limiter: Limiter
Input Gain:gain, Ceiling:level=-0.3, Release:ms=100, Auto:off, Link=100, M/S Link
Lookahead:1.5 ms;3 ms;6 ms, Routing:L/R;M/S, Mode:Standard;Soft Clip;True Peak, Maximize On:off
Threshold:level=-0.3, Output:gain

# Looper: Looper
State:Stop;Record;Play;Overdub, Feedback=100, Reverse:off, Monitor:Always;Never;Rec/OVR;Rec/OVR/Stop
Speed:number -36..36
Quantization:Global;None;8 Bars;4 Bars;2 Bars;1 Bar;1/2;1/2T;1/4;1/4T;1/8;1/8T;1/16;1/16T;1/32
Song Control:None;Start Song;Start & Stop Song=Start Song
Tempo Control:None;Follow song tempo;Set & Follow song tempo=Set & Follow song tempo

# Multiband Dynamics: MultibandDynamics
Low-Mid Crossover:Hz 30..3000=120, Mid-High Crossover:Hz 300..15000=2500, Soft Knee On/Off:on
Peak/RMS Mode:RMS;Peak, Output:dB -24..24, Amount=100, Time Scaling:% -100..100=100
Output Gain (Low):dB -24..24, Output Gain (Mid):dB -24..24, Output Gain (High):dB -24..24
Input Gain (Low):dB -24..24, Input Gain (Mid):dB -24..24, Input Gain (High):dB -24..24
Band Activator (Low):on, Band Activator (Mid):on, Band Activator (High):on
Above Threshold (Low):dB -80..0=-20, Above Threshold (Mid):dB -80..0=-20
Above Threshold (High):dB -80..0=-20, Below Threshold (Low):dB -80..0=-60
Below Threshold (Mid):dB -80..0=-60, Below Threshold (High):dB -80..0=-60
Above Ratio (Low):expansion 0.25..4=1, Above Ratio (Mid):expansion 0.25..4=1
Above Ratio (High):expansion 0.25..4=1, Below Ratio (Low):expansion 0.25..4=1
Below Ratio (Mid):expansion 0.25..4=1, Below Ratio (High):expansion 0.25..4=1, Attack Time (Low):ms=50
Attack Time (Mid):ms=10, Attack Time (High):ms=5, Release Time (Low):ms=300, Release Time (Mid):ms=200
Release Time (High):ms=100, S/C On:off, S/C Gain:gain, S/C Mix=100

# Overdrive: Overdrive
Filter Freq:Hz=1250, Filter Width:number 0.5..9=6.5, Drive:percent 0..100=50, Dry/Wet:percent 0..100=50
Tone:percent 0..100=50, Preserve Dynamics=50

# Pedal: Pedal
Type:Overdrive;Distortion;Fuzz, Drive, Output:dB -20..20, Bass:% -100..100, Mid:% -100..100
Treble:% -100..100, Mid Freq:Low;Mid;High=Mid, Sub:off, Dry/Wet=100

# Phaser-Flanger: PhaserNew
Amount=75
Mod Wave:Sine;Triangle;Triangle Analog;Triangle 8;Triangle 16;Saw Up;Saw Down;Rectangle;Random;Random S&H=Triangle
Mod Freq:rate=0.15, Mod Freq 2:rate=0.5, Mod Sync:off, Mod Sync 2:off, Mod Rate:sync=2, Mod Rate 2:sync=2
Mod Phase:°, Spin Enabled:off, Spin, Duty Cycle=10, Lfo Blend, Env Enabled:on, Env Amount:number
Env Attack:ms=1, Env Release:ms=120, Mode:Phaser;Flanger;Doubler, Notches:whole 1..42=2, Flanger Time:ms=2.5
Doubler Time:ms=80, Mod Blend:number, Center Freq:Hz=400, Spread=35, Feedback, Warmth, Safe Freq:Hz=80
FB Invert:off, Output:gain, Dry/Wet=100

# Redux: Redux2
Sample Rate:Hz 10..40000=40000, Jitter, Bit Depth:whole 1..16=16, Quantizer Shape, DC Shift:off
Pre-Filter On:off, Post-Filter On:off, Post-Filter:number, Dry/Wet=100

# Resonators: Resonator
Filter On:on, Frequency:Hz=500, Filter Type:low pass;high pass;band pass;notch=band pass
Mode:Mode B;Mode A=Mode A, Decay:number 0..100=50, Const:on, Color:number 0..100=90, Width=100, Dry/Wet=50
Output:dB -15..15, Use Current Scale:off, I On:on, I Note:note 12..84=48, I Note Scale Degrees:whole -21..21
I Tune:whole -50..50, I Gain:gain, II On:on, II Pitch:st -24..24, II Pitch Scale Degrees:whole -21..21
II Tune:whole -50..50, II Gain:gain, III On:on, III Pitch:st -24..24, III Pitch Scale Degrees:whole -21..21
III Tune:whole -50..50, III Gain:gain, IV On:on, IV Pitch:st -24..24, IV Pitch Scale Degrees:whole -21..21
IV Tune:whole -50..50, IV Gain:gain, V On:on, V Pitch:st -24..24, V Pitch Scale Degrees:whole -21..21
V Tune:whole -50..50, V Gain:gain

# Reverb: Reverb
Predelay:ms=2.5, In Lo Cut On:off, In Hi Cut On:on, Input Freq:Hz=830, Input Width:octaves=5.85
ER Spin On:on, ER Spin Rate:rate=0.3, ER Spin Amount:knob 0..100=17.5, ER Shape:number=0.5, Diff. Hi On:on
Diff. Hi Type:Shelf;Lowpass, Diff. Hi Freq:Hz=4500, HiShelf Gain:number=0.7, Diff. Lo On:off
Diff. Lo Freq:Hz=90, LowShelf Gain:number=0.75, Chorus On:on, Chorus Rate:rate=0.02
Chorus Amount:number=0.02, Decay Time:ms=1200, Diffusion=60, Scale=40, Freeze On:off, Flat On:on, Cut On:on
Room Size:knob 0..100=100, Size Smoothing:None;Slow;Fast=Fast, Stereo Image:knob 0..100=100
Density:Sparse;Low;Mid;High=Low, Reflect Level:level, Diffuse Level:level, Dry/Wet=55

# Roar: Roar
Drive:gain, Tone Amt:bipolar, Tone Freq:Hz=180, Color On:off, Blend=50, Low Mid X-Over:Hz=200
Mid High X-Over:Hz=2000
@ 1 2 3
  Stage @ On:on, Shaper @ On:on
  Shaper @ Type:Soft Sine;Digital Clip;Bit Crusher;Diode Clipper;Tube Preamp;Half Wave Rectifier;Full Wave Rectifier;Polynomial;Fractal;Tri Fold;Noise Injection;Shards
  Shaper @ Amt, Shaper @ Bias:number, Shaper @ Level:gain, Flt @ On:on
  Flt @ Type:LP;BP;HP;Notch;Peak;Morph;Comb;Resampling;Dispersion, Flt @ Freq:Hz=16000, Flt @ Res:number=0.1
  Flt @ Morph:number, Flt @ Peak:gain, Flt @ Pre On:off
Feedback, FB Time Mode:Time;Synced;Triplet;Dotted;Note, FB Time:ms=18.2, FB Synced:division=1/16
FB Note:note 12..84=33, FB Freq:Hz=1000, FB Width:octaves=8, FB Invert:off, Fb Gate On:on
@ 1 2
  LFO @ Rate Mode:Free;Synced;Triplet;Dotted;Sixteenth=Synced, LFO @ Rate:rate=1, LFO @ Synced Rate:division=1
  LFO @ 16th:16ths 1..64=8, LFO @ Wave:Sine;Triangle;Square;Ramp Up;Ramp Down=Triangle, LFO @ Morph:bipolar
  LFO @ Smooth=5
Env Gain:gain, Env Attack:ms=1, Env Hold On:on, Env Release:ms=100, Env Thresh:level=-70, Env Freq:Hz=1000
Env Width:octaves=8, Noise Rate Mode:Free;Synced;Triplet;Dotted;Sixteenth=Synced, Noise Rate:rate=1
Noise Synced Rate:division=1/4, Noise 16th:16ths 1..64=4, Noise Type:Simplex;Wander;Sample & Hold;Brown
Noise Smooth=5, Global Mod Amt=100, Comp Amt=25, Comp Hp On:on, Output:gain, Dry/Wet=100, S/C On:off
S/C Gain:gain, S/C Mix=100

# Saturator: Saturator
Drive:gain, Pre Dc Filter:off
Type:Analog Clip;Soft Sine;Bass Shaper;Medium Curve;Hard Curve;Sinoid Fold;Digital Clip;Waveshaper
Color On:on, Color Amt Low:bipolar, Color Freq:Hz=1000, Color Width=30, Color Amt Hi:bipolar
Post Clip Mode:No Clip;Soft Clip;Hard Clip, Output:gain, Dry/Wet=100, Threshold:level=-50, WS Drive=100
WS Linearity=50, WS Curve=5, WS Damp, WS Period, WS Depth

# Shifter: Shifter
Lfo Amount Hz:shift, Lfo Amount St:st
Lfo Waveform:Sine;Triangle;Triangle Analog;Triangle 8;Triangle 16;Saw Up;Saw Down;Rectangle;Random;Random S&H=Triangle
Lfo Sync:off, Lfo Rate Hz:rate=0.5, Lfo S. Rate:sync=1/4, Lfo Spin:on, Lfo Phase:°=180, Lfo Spin Amount
Lfo Offset:°, Lfo Width, Lfo Duty Cycle, Pitch Coarse:st -24..24, Pitch Fine:ct, Pitch Window:ms=80
Mod Fine:shift, FShift Coarse:shift, RM Coarse:Hz=1000, RM Drive:off, RM Drive Gain:gain, MidiPitch Glide:ms
Env On:off, Env Attack:ms=6, Env Release:ms=200, Env Amount Hz:shift, Env Amount St:st, Delay On:off
Delay Sync:on, Delay Time:ms=250, Delay Synced:sync=1/4, Delay Feedback, Mode:Pitch;Freq;Ring, Tone:Hz=22000
Wide:off, Dry/Wet=100

# Spectral Resonator: Transmute
Transpose:st -48..48, Transp Scale:whole -28..28, Glide:ms, Freq. Hz:Hz=110, Note:note 0..96=45, Shift:st
Stretch, Quantize:off, Decay:ms=222, High Damp, Low Damp, Mod Rate=10, Pitch Mod:st
Harmonics:knob 0..256=256, Unison:whole 0..3=1, Unison Amount=10, Send Gain:gain, Dry Wet=100, Use Scale:off

# Spectral Time: Spectral
On:on, Frozen:off, Unit:Milliseconds;ModulationBeat, Sync Interval:sync=1/8, S.Rate ms:ms=500
Mode:Manual;Retrigger, Retrigger Mode:Onsets;Sync, Fade Type:Crossfade;Envelope, Fade In:ms=2, XFade %
Fade Out:ms=40, Sensitivity=50, Delay On:on, Delay Time:ms=250
Delay Mode:Time;Synced;16th;16th Triplet;16th Dotted, Delay 16th:whole 1..16=3, Delay Synced:sync=1
Delay Feedback, Delay Tilt:ms, Delay Spray:ms, Delay Mask:number, Delay Stereo Spread
Delay Frequency Shift:shift, Delay Mix=50, Send Gain:gain, Dry Wet=50

# Utility: StereoGain
Left Inv:off, Right Inv:off, Channel Mode:Left;Stereo;Right;Swap=Stereo, Stereo Width:% 0..200=100, Mono:off
Bass Mono:off, Bass Freq:Hz=120, Balance:pan -50..50, Output:gain, Mute:off, DC Filter:off

# Vinyl Distortion: Vinyl
Tracing On:on, Tracing Drive:number, Tracing Freq.:Hz=684, Tracing Width:number=0.32, Pinch On:on
Pinch Drive:number, Pinch Freq.:Hz=7500, Pinch Width:octaves=3, Global Drive:number=1
Pinch Soft On:Soft;Hard, Pinch Mono On:Stereo;Mono, Crackle Density:number 0..50=10, Crackle Volume:number

# Vocoder: Vocoder
Lower Filter Band:Hz 20..2000=80, Upper Filter Band:Hz 200..18000=12000, Formant Shift:number -36..36
Filter Width:% 10..200=100, Precise/Retro:off, Gate Threshold:level=-70, Output:dB -24..24, Attack Time:ms=1
Release Time:ms=150, Unvoiced Sensitivity=50, Unvoiced Speed:Fast;Slow, Unvoiced Level:level=-70
Enhance:off, Mono/Stereo:Mono;Stereo;L/R=Stereo, Dry/Wet=100, Envelope Depth:% 0..200=100
Noise Rate:Hz 100..20000=20000, Noise Crackle=100, Lower Pitch Detection:Hz 30..300=80
Upper Pitch Detection:Hz 300..3000=500, Oscillator Pitch:number -36..36
Oscillator Waveform:Saw;Pulse10;Pulse25;Pulse48, Ext. In Gain:gain

# Tuner: Tuner

# Spectrum: SpectrumAnalyzer

# External Audio Effect: ProxyAudioEffectDevice
`
