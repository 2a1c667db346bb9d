export const SCREEN = { width: 800, height: 600 };
/** A touch of the key turns the lamp from red to blue or back. These are points of the screen, above the strip for alarms. */
export const [KEY, LAMP] = [
  [96, 496],
  [206, 496],
];

const readout = (link, at) => `application ${link}
disabled white key Count${at} at ${20 + 96 * at} 570
integer Lines${at}

response to line from ${link}
    send input to ${link}
    copy (Lines${at} + 1) to Lines${at}
    copy input to Latest
    change Count${at} to Lines${at}`;

/** It sends each line back and counts it on the screen, while objects with ever new names and texts come and go. */
export const soakProgram = (links) => `screen size ${SCREEN.width} ${SCREEN.height}
string Latest Name
integer Born Touches

green key Button at 20 20 solid box 100 80
disabled invisible red key Lamp at 140 20 solid box 100 80
colored textual region Log window size 60 columns 8 lines at 280 10
invisible modeless dialog box Form size 100 30 at 290 200
entry field Lot size 80 18 at 10 6 in Form
class Tiles

tag integer Wave  range 0 thru 100
alarm High "The wave is high" when (Wave > 90)
journal Waves is Born end journal
trend Wave over 1 minute size 230 220 at 565 130

response to alarm High
    log Waves
    acknowledge High

${links.map(readout).join('\n\n')}

# By now the links are open.
response to start
    make Lamp visible

response to Button
    copy (Touches + 1) to Touches
    if (Touches mod 2 = 1) then
        make Lamp blue
        make Form visible
        change Lot text to Touches
    else
        make Lamp red
        make Form invisible
    end if

response to interval 50 milliseconds
    copy (Born + 1) to Born
    copy (Born mod 100) to Wave
    copy "Tile" Born to Name
    add color (1 + Born mod 7) region Name size 64 36 at (20 + Born mod 8 * 68) (130 + Born / 8 mod 10 * 42)
        move to 4 20  black Born
    add black key Dot at 20 10 in Name  solid circle radius (2 + Born mod 7)  draw (Born mod 41) 4
    add Name to class Tiles
    if (Born > 60) then
        copy "Tile" (Born - 60) to Name
        delete Name
    end if
    add to Log insert Latest
    if (bottom of Log > 200) then remove line 1 from Log end if
    change Log window position to 1 (bottom of Log - 8)
`;
