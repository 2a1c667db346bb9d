"""A pymodbus device for the tests: `rtu PATH`, `tcp PORT` or `rtu-over-tcp PORT`. Units 1 and 2 answer."""
import asyncio
import logging
import struct
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.framer.socket_framer import ModbusSocketFramer
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer


def words(layout, value):
    packed = struct.pack(">" + layout, value)
    return list(struct.unpack(f">{len(packed) // 2}H", packed))


def unit(first):
    registers = [first, *words("h", -125), *words("I", 4_000_000_000), *words("i", -70_000)[::-1]]
    registers += [*words("f", 3.14), *words("d", 1.5e-7), 0x1113]
    registers += [*words("Q", 2**53 - 1), *struct.unpack(">2H", struct.pack("<f", 16777215))]
    registers += [*words("8s", b"TC 400"), 0x8051, 2731]
    block = lambda values: ModbusSequentialDataBlock(0, values + [0] * (40 - len(values)))
    return ModbusSlaveContext(co=block([1]), di=block([0, 1]), ir=block(registers), hr=block(registers), zero_mode=True)


async def main(framing, place):
    context = ModbusServerContext(slaves={1: unit(235), 2: unit(470)}, single=False)
    if framing == "rtu":
        server = ModbusSerialServer(context, ModbusRtuFramer, port=place, baudrate=19200, ignore_missing_slaves=True)
        await server.start()
        print("ready", flush=True)
    else:
        framer = ModbusSocketFramer if framing == "tcp" else ModbusRtuFramer
        address = ("127.0.0.1", int(place))
        server = ModbusTcpServer(context, framer, address=address, allow_reuse_address=True, ignore_missing_slaves=True)
        serving = asyncio.create_task(server.serve_forever())
        await asyncio.wait([server.serving, serving], return_when=asyncio.FIRST_COMPLETED)
        print(server.server.sockets[0].getsockname()[1], flush=True)
    # Ends with the test, even if that is killed.
    await asyncio.get_running_loop().run_in_executor(None, sys.stdin.read)


logging.disable(logging.CRITICAL)
asyncio.run(main(*sys.argv[1:]))
