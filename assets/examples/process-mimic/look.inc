# The mimic's colours, fonts and objects. Amber and red are kept for what needs the operator.
screen size 1024 600

string constant
    Night is "#0E1621"   Card is "#1A2635"   Tile is "#223145"  Raised is "#2C3E55"  Action is "#2563EB"
    Picked is "#1E3F7D"  Bright is "#F4F7FB" Muted is "#9FB0C5" Idle is "#586C86"    Rule is "#243347"
    Good is "#34D399"    Caution is "#FBBF24" Bad is "#F87171"
    Water is "#38BDF8"   Syrup is "#9185FF"   Blend is "#F5B5DC"

font Heading is facename "sans" 20 point bold
font Reading is facename "sans" 19 point bold
font Label is facename "sans" 16 point bold
font Plain is facename "sans" 12 point
font Strong is facename "sans" 12 point bold
font Small is facename "sans" 10 point
font Listing is facename "mono" size 8 18
font Plain

pattern Impeller is move -8 -12  polygon 0 24, 22 -12  move 8 12
pattern Wing is polygon 20 12, 0 -24
pattern OpenValve is pattern Wing  rotate 180 pattern Wing
pattern ValveBody is
    draw 20 12, 0 -24, -40 24, 0 -24, 20 12, 0 15 thickness 2
    wedge radius 9 from 0 degrees to 180 degrees  move 0 -15
pattern Arrow is move 0 -9  polygon 0 18, 14 -9  move 0 9

color Night primary region Station size 1024 600 at 0 0 color Bright foreground
    move to 16 556  font Heading "Blending line"
    move to 520 16  solid color Card box 488 168 radius 12
    move to 536 156 font Strong "Events"
disabled key Banner at 232 552
disabled color Muted key LinkLamp at 768 570
disabled color Bright key Clock at 940 562

# The plant. Each device is named by its tag, and its parameter is what the operator calls it.
color Night region Process size 688 344 at 16 196 color Muted foreground
    solid color Card box 688 344 radius 12
    move to 12 290  font Small "Water"
    move to 12 124  font Small "Syrup"
    move to 638 60  font Small "To filler"

color Tile key V1 at 94 280 in Process parameter is "Water inlet"
color Tile key V2 at 94 114 in Process parameter is "Syrup inlet"
color Tile key V3 at 598 92 in Process parameter is "Outlet valve"
color Tile key P1 at 290 232 in Process parameter is "Water pump"
color Tile key P2 at 290 66 in Process parameter is "Syrup pump"
color Tile key P3 at 522 92 in Process parameter is "Transfer pump"
disabled color Water key T1 at 144 180 in Process parameter is "Water"
disabled color Syrup key T2 at 144 14 in Process parameter is "Syrup"
disabled color Blend key T3 at 376 66 in Process parameter is "Blend"
disabled color Bright key F1 at 586 244 in Process
class Controls is V1 V2 V3 P1 P2 P3
class Tanks is T1 T2 T3
class Devices is Controls Tanks F1

# A device lights the pipe that bears its name. Disabled keys let a touch through to what lies below.
disabled color Idle key V1Pipe at 12 280 in Process priority is 1
    draw 60 0 thickness 4  move 44 0  draw 26 0 thickness 4
disabled color Idle key V2Pipe at 12 114 in Process priority is 1
    draw 60 0 thickness 4  move 44 0  draw 26 0 thickness 4
disabled color Idle key P1Pipe at 242 232 in Process priority is 1
    draw 26 0 thickness 4  move 44 0  draw 26 0, 0 54, 36 0 thickness 4
disabled color Idle key P2Pipe at 242 66 in Process priority is 1
    draw 26 0 thickness 4  move 44 0  draw 42 0, 0 200, 20 0 thickness 4
disabled color Idle key P3Pipe at 474 92 in Process priority is 1
    draw 26 0 thickness 4  move 44 0  draw 32 0 thickness 4
disabled color Idle key V3Pipe at 620 92 in Process priority is 1
    draw 42 0 thickness 4  pattern Arrow

# A touch on the plant only picks a device. It takes a second one, here, to move anything.
color Night region Faceplate size 288 344 at 720 196
    solid color Card box 288 344 radius 12
disabled color Muted key Details at 20 0 in Faceplate
disabled color Caution key Advice at 20 116 in Faceplate
color Action key On at 20 20 in Faceplate
color Raised key Off at 150 20 in Faceplate

color Card colored textual region Events window size 54 columns 6 lines at 532 24
    color Bright foreground  vertical scroll bar  font Listing
