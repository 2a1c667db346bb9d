# The colours, fonts and objects. The origin is at the lower left.
screen size 800 480

string constant
    Night is "#0E1621"  Card is "#1A2635"  Raised is "#2C3E55"  Hot is "#C2410C"
    Bright is "#F4F7FB" Muted is "#9FB0C5" Bad is "#F87171"

font Figures is facename "mono" size 60 106 bold
font Label is facename "sans" 20 point bold
font Label

color Night primary region Main size 800 480 at 0 0 color Bright foreground
    move to 24 428  "Oven"
    move to 24 136  solid color Card box 752 272 radius 16

# A disabled key is a label.
disabled color Bright key Reading at 400 296 in Main
disabled color Muted key Status at 400 188 in Main

color Hot key Heat at 24 24 in Main
    solid box 364 88 radius 14  move 182 44  color Bright center "Heat"
color Raised key Off at 412 24 in Main
    solid box 364 88 radius 14  move 182 44  color Bright center "Off"
