"""Runs IEM's RoomEncoder, an instance for each source, with no display: iem-room.py PLUGIN JOB.json.

The job has the box, the sources' places, the ambisonic order and the number of reflections. With "seconds" it prints the
processor time that so much noise takes. Without, it prints the first source's impulse response in W, Y, Z and X.
"""
import ctypes
import json
import sys
import time

import numpy

RATE, BLOCK = 48000, 512
OPEN, DISPLAY, NAME, SET_RATE, SET_BLOCK, RESUME, VERSION_CALL = 0, 7, 8, 10, 11, 12, 1
Pointer, Int, Float, Size = ctypes.c_void_p, ctypes.c_int32, ctypes.c_float, ctypes.c_ssize_t
Dispatcher = ctypes.CFUNCTYPE(Size, Pointer, Int, Int, Size, Pointer, Float)


class Effect(ctypes.Structure):
    """The head of a VST 2 plug-in."""

    _fields_ = [
        ("magic", Int),
        ("dispatch", Dispatcher),
        ("accumulate", Pointer),
        ("set_parameter", ctypes.CFUNCTYPE(None, Pointer, Int, Float)),
        ("get_parameter", Pointer),
        ("programs", Int),
        ("parameters", Int),
        ("inputs", Int),
        ("outputs", Int),
        ("flags", Int),
        ("reserved", Pointer * 2),
        ("delay_and_qualities", Int * 4),
        ("objects", Pointer * 2),
        ("id_and_version", Int * 2),
        ("process", ctypes.CFUNCTYPE(None, Pointer, Pointer, Pointer, Int)),
    ]


@Dispatcher
def host(_effect, call, _index, _value, _pointer, _option):
    return 2400 if call == VERSION_CALL else 0


class Plugin:
    def __init__(self, library):
        self.address = library.VSTPluginMain(host)
        self.effect = Effect.from_address(self.address)
        self.tell(OPEN)
        self.tell(SET_RATE, option=RATE)
        self.tell(SET_BLOCK, value=BLOCK)
        self.indices = {self.text(NAME, index): index for index in range(self.effect.parameters)}
        channels = max(self.effect.inputs, self.effect.outputs)
        self.input, self.output = numpy.zeros((2, channels, BLOCK), numpy.float32)
        self.rows = [(Pointer * channels)(*(row.ctypes.data for row in side)) for side in (self.input, self.output)]

    def tell(self, call, index=0, value=0, pointer=None, option=0):
        self.effect.dispatch(self.address, call, index, value, pointer, option)

    def text(self, call, index):
        room = ctypes.create_string_buffer(256)
        self.tell(call, index, pointer=room)
        return room.value.decode()

    def set_share(self, name, share):
        self.effect.set_parameter(self.address, self.indices[name], share)

    def set(self, name, wanted):
        """A parameter takes 0 to 1, so the value is found from what the plug-in shows."""
        ends = []
        for sign in (1, -1):
            low, high = 0.0, 1.0
            for _ in range(20):
                middle = (low + high) / 2
                self.set_share(name, middle)
                shown = float(self.text(DISPLAY, self.indices[name]))
                low, high = (middle, high) if shown < wanted - sign * 1e-6 else (low, middle)
            ends.append(low)
        self.set_share(name, sum(ends) / 2)

    def run(self):
        self.effect.process(self.address, *self.rows, BLOCK)


def encoder(library, job, source):
    plugin = Plugin(library)
    plugin.set_share("Output Ambisonics Order", (job["order"] + 1) / 8)
    plugin.set_share("Input Directivity Order", 1 / 8)
    # Its x is our y, and its y is to the left.
    sides = [job["box"][name] for name in ("depth", "width", "height")]
    for axis, side, place in zip("xyz", sides, [source[1], -source[0], source[2]]):
        plugin.set(f"room size {axis}", side)
        plugin.set(f"source position {axis}", place)
        plugin.set(f"listener position {axis}", 0)
    plugin.set("number of reflections", job["reflections"])
    plugin.set("Reflection Coefficient", job["wallDecibels"])
    plugin.set("LowShelf Gain", 0)
    plugin.set("HighShelf Gain", 0)
    plugin.tell(RESUME, value=1)
    # Its source glides to its place.
    for _ in range(400):
        plugin.run()
    return plugin


def main(path, job):
    library = ctypes.CDLL(path)
    library.VSTPluginMain.restype = Pointer
    plugins = [encoder(library, job, source) for source in job["sources"]]
    if "seconds" in job:
        noise = numpy.random.default_rng(1).uniform(-0.1, 0.1, BLOCK)
        began = time.process_time()
        for _ in range(int(job["seconds"] * RATE / BLOCK)):
            for plugin in plugins:
                plugin.input[0] = noise
                plugin.run()
        return time.process_time() - began
    blocks = []
    for index in range(24):
        plugins[0].input[0, 0] = 1 if index == 0 else 0
        plugins[0].run()
        blocks.append(plugins[0].output[:4].copy())
    return numpy.hstack(blocks).tolist()


with open(sys.argv[2]) as file:
    print(json.dumps(main(sys.argv[1], json.load(file))), flush=True)
