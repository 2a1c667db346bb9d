# Text, numbers and checksums for talking to instruments. Calls of these may be nested.
function ParseNumber(string: Text) returns float library "panel"
function IsNumber(string: Text) returns boolean library "panel"
function FormatNumber(float: Number, integer: Width, integer: Decimals) returns string library "panel"
function Field(string: Text, string: Separator, integer: N) returns string library "panel"
function Trim(string: Text) returns string library "panel"
function CharCode(string: Text, integer: Position) returns integer library "panel"
function CharFromCode(integer: Code) returns string library "panel"
function Hex(integer: Number, integer: Digits) returns string library "panel"
function Xor8(string: Text) returns integer library "panel"
function Sum8(string: Text) returns integer library "panel"
function Crc16Modbus(string: Text) returns integer library "panel"
# A program may use the names below for things of its own, and then does without that routine.
function Encode(string: Text, string: Encoding) returns string library "panel"
