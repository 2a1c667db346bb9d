# What is known of the operating system utilities.
subroutine OS_QueryMouseLeft(boolean: IsDown) library "osutil"
subroutine OS_QueryMouseRight(boolean: IsDown) library "osutil"
subroutine OS_QueryMousePosition(integer: X, integer: Y) library "osutil"
subroutine OS_QueryMouseObject(string: Name) library "osutil"
