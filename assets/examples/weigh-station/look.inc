# The weigh station's colours, fonts and objects.
screen size 800 480

string constant
    Night is "#0E1621"  Card is "#1A2635"  Raised is "#2C3E55"  Action is "#2563EB"
    Bright is "#F4F7FB" Muted is "#9FB0C5" Good is "#34D399"    Caution is "#FBBF24"  Bad is "#F87171"

font Figures is facename "mono" size 66 116 bold
font Heading is facename "sans" 20 point bold
font Label is facename "sans" 18 point bold
font Plain is facename "sans" 14 point
font Badge is facename "sans" 12 point bold
font Large is facename "sans" 33 point bold
font Plain

color Night primary region Station size 800 480 at 0 0 color Bright foreground
    move to 24 430  font Heading "Weigh station"
disabled color Muted key LinkLamp at 620 443

color Night region Weighing size 800 416 at 0 0 color Bright foreground
    move to 24 160  solid color Card box 752 248 radius 16
    move to 56 190  solid color Night box 688 16 radius 8
disabled color Bright key Weight at 56 232 in Weighing
disabled color Muted key Motion at 56 358 in Weighing
disabled color Muted key TareNote at 200 364 in Weighing
disabled key Band at 56 190 in Weighing
disabled color Action key Fill at 56 190 in Weighing priority is 1
disabled color Muted key Message at 400 134 in Weighing

color Raised key Zero at 24 24 in Weighing parameter is "Z"
    solid box 176 84 radius 14  move 88 42  color Bright font Label center "Zero"
color Action key Tare at 216 24 in Weighing parameter is "T"
    solid box 176 84 radius 14  move 88 42  color Bright font Label center "Tare"
color Raised key ClearTare at 408 24 in Weighing parameter is "TAC"
    solid box 176 84 radius 14  move 88 42  color Bright font Label center "Clear tare"
color Raised key Settings at 600 24 in Weighing
    solid box 176 84 radius 14  move 88 42  color Bright font Label center "Settings"
class Commands is Zero Tare ClearTare

invisible color Night region Menu size 800 416 at 0 0 color Muted foreground
    move to 240 24  solid color Card box 536 384 radius 16
    move to 508 216 center "Choose a setting on the left"
color Raised key Units at 24 324 in Menu
    solid box 200 84 radius 14  move 100 42  color Bright font Label center "Units"
color Raised key Target at 24 224 in Menu
    solid box 200 84 radius 14  move 100 42  color Bright font Label center "Target"
color Raised key Records at 24 124 in Menu
    solid box 200 84 radius 14  move 100 42  color Bright font Label center "Records"
color Raised key Done at 24 24 in Menu
    solid box 200 84 radius 14  move 100 42  color Bright font Label center "Done"

invisible color Card region UnitsPage size 504 352 at 256 40 in Menu color Muted foreground
    move to 16 316  "Show the weight in"
color Action key Grams at 16 212 in UnitsPage parameter is "g"
    solid box 472 84 radius 14  move 236 42  color Bright font Label center "Grams"
color Raised key Kilograms at 16 114 in UnitsPage parameter is "kg"
    solid box 472 84 radius 14  move 236 42  color Bright font Label center "Kilograms"
color Raised key Ounces at 16 16 in UnitsPage parameter is "oz"
    solid box 472 84 radius 14  move 236 42  color Bright font Label center "Ounces"
class UnitKeys is Grams Kilograms Ounces

invisible color Card region TargetPage size 504 352 at 256 40 in Menu color Muted foreground
    move to 16 316  "Target weight"
    move to 16 140  "Allowed either way"
disabled color Bright key TargetValue at 252 254 in TargetPage
disabled color Bright key ToleranceValue at 252 78 in TargetPage
color Raised key LessTarget at 16 212 in TargetPage parameter is "-10"
    solid box 108 84 radius 14  move 54 42  color Bright font Large center "−"
color Raised key MoreTarget at 380 212 in TargetPage parameter is "10"
    solid box 108 84 radius 14  move 54 42  color Bright font Large center "+"
color Raised key LessTolerance at 16 36 in TargetPage parameter is "-1"
    solid box 108 84 radius 14  move 54 42  color Bright font Large center "−"
color Raised key MoreTolerance at 380 36 in TargetPage parameter is "1"
    solid box 108 84 radius 14  move 54 42  color Bright font Large center "+"
class TargetKeys is LessTarget MoreTarget
class ToleranceKeys is LessTolerance MoreTolerance
