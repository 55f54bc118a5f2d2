"""Carries Corbel's orders to the LinuxCNC that runs on this computer.

Corbel starts it, and sends one JSON object on each line. An empty one asks
for the status. It uses LinuxCNC's shared memory, and opens no port. When
Corbel falls silent or ends, it stops whatever Corbel has started.
"""

import json
import math
import os
import select
import signal
import sys
import tempfile
import time
from typing import Any

try:
    import hal  # type: ignore[import]
    import linuxcnc  # type: ignore[import]
except ImportError:
    sys.exit("corbel:absent")

Order = dict[str, Any]

TICK = 0.004  # s
PATIENCE = 2.0  # s without a word from Corbel, after which a program pauses
OFFSET_STEP = 0.001  # mm


def pin(name: str, otherwise: float = 0) -> float:
    try:
        return float(hal.get_value(name))
    except RuntimeError:
        return otherwise


def set_pin(name: str, value: float) -> None:
    """Leaves alone a pin that is missing, or that a signal drives."""
    try:
        hal.set_p(name, f"{value:.9g}")
    except RuntimeError:
        pass


class Bridge:
    def __init__(self, folder: str) -> None:
        self.state = linuxcnc.stat()
        self.state.poll()
        self.command = linuxcnc.command()
        self.errors = linuxcnc.error_channel()
        self.component = hal.component(f"corbel-{os.getpid()}")
        self.component.ready()
        self.path = os.path.join(folder, "corbel.ngc")
        self.program: list[str] = []
        self.taken = 0
        self.runs = False  # A program of Corbel's may be running.
        self.adjusted: Order = {}
        self.pumps_until = 0.0
        self.pumped = 0.0  # The pump's signal, summed over time.
        self.beat = 0

    def switch_to(self, mode: int) -> None:
        if self.state.task_mode != mode:
            self.command.mode(mode)
            self.command.wait_complete(2)

    def is_homed(self) -> bool:
        return all(self.state.homed[:self.state.joints])

    def do_add(self, order: Order) -> None:
        self.program.append(order["text"])

    def do_run(self, order: Order) -> None:
        self.switch_to(linuxcnc.MODE_AUTO)
        with open(self.path, "w", encoding="ascii") as file:
            file.writelines(
                ["%\n", order.get("head", ""), "\n", *self.program, "%\n"])
        self.program = []
        self.command.program_open(self.path)
        self.command.wait_complete(2)
        self.command.auto(linuxcnc.AUTO_RUN, 0)
        self.runs = True

    def do_pause(self, _: Order) -> None:
        self.command.auto(linuxcnc.AUTO_PAUSE)

    def do_resume(self, _: Order) -> None:
        self.command.auto(linuxcnc.AUTO_RESUME)

    def do_abort(self, _: Order) -> None:
        self.pumps_until = 0
        self.program = []
        set_pin("pump-by-hand.in-0", 0)
        self.command.abort()
        self.command.wait_complete(2)

    def do_unlock(self, _: Order) -> None:
        # Each state takes a cycle of the I/O controller to be reached.
        for _attempt in range(10):
            if self.state.task_state == linuxcnc.STATE_ON:
                return
            stopped = self.state.task_state == linuxcnc.STATE_ESTOP
            self.command.state(
                linuxcnc.STATE_ESTOP_RESET if stopped else linuxcnc.STATE_ON)
            time.sleep(0.2)
            self.state.poll()

    def do_home(self, _: Order) -> None:
        self.switch_to(linuxcnc.MODE_MANUAL)
        self.command.teleop_enable(0)
        self.command.wait_complete(2)
        self.command.home(-1)

    def do_mdi(self, order: Order) -> None:
        self.switch_to(linuxcnc.MODE_MDI)
        self.command.mdi(order["text"])
        self.runs = True

    def do_jog(self, order: Order) -> None:
        self.switch_to(linuxcnc.MODE_MANUAL)
        by_joint = not self.is_homed()
        teleop = self.state.motion_mode == linuxcnc.TRAJ_MODE_TELEOP
        if teleop == by_joint:
            self.command.teleop_enable(int(not by_joint))
            self.command.wait_complete(2)
        for axis, way in enumerate(order["by"]):
            if way:
                self.command.jog(linuxcnc.JOG_INCREMENT, by_joint, axis,
                                 math.copysign(order["speed"], way), abs(way))

    def do_pump(self, order: Order) -> None:
        set_pin("pump-source.in1", order["signal"])
        start = max(self.pumps_until, time.monotonic())
        self.pumps_until = start + order["seconds"]

    def do_adjust(self, order: Order) -> None:
        """With no figures, it puts back all but the height."""
        if order.get("speed") != self.adjusted.get("speed"):
            self.command.feedrate(order.get("speed", 1.0))
        self.adjusted = order
        set_pin("pump-factor.in1", order.get("pump", 1))
        if "offset" in order:
            missing = order["offset"] - pin("axis.z.eoffset-request")
            if not pin("axis.z.eoffset-enable"):
                set_pin("axis.z.eoffset-scale", OFFSET_STEP)
                set_pin("axis.z.eoffset-enable", 1)
            set_pin("axis.z.eoffset-counts", pin("axis.z.eoffset-counts")
                    + round(missing / pin("axis.z.eoffset-scale", 1)))

    def do_survey(self, _: Order) -> None:
        ini = linuxcnc.ini(self.state.ini_filename)
        keys = [(f"AXIS_{axis}", key) for axis in "XYZABC"
                for key in ("MAX_VELOCITY", "MAX_ACCELERATION", "MIN_LIMIT",
                            "MAX_LIMIT", "OFFSET_AV_RATIO")]
        lines = [f"{section}.{key}={ini.find(section, key)}"
                 for section, key in [*keys, ("TRAJ", "NO_FORCE_HOMING")]]
        lines += [f"STATE.INTERLOCK={int(pin('pump-watchdog.width') > 0)}",
                  f"STATE.UNITS={self.state.linear_units}",
                  f"STATE.HOMED={int(self.is_homed())}"]
        print(json.dumps({"survey": "\n".join(lines)}), flush=True)

    def work_position(self) -> list[float]:
        state = self.state
        x, y, *rest = (at - origin - tool for at, origin, tool in zip(
            state.actual_position, state.g5x_offset, state.tool_offset))
        turn = math.radians(state.rotation_xy)
        turned = [x * math.cos(turn) + y * math.sin(turn),
                  y * math.cos(turn) - x * math.sin(turn), *rest]
        return [at - shift for at, shift in zip(turned, state.g92_offset)]

    def report(self) -> None:
        state = self.state
        errors: list[str] = []
        messages: list[str] = []
        while news := self.errors.poll():
            grave = news[0] in (linuxcnc.NML_ERROR, linuxcnc.OPERATOR_ERROR)
            (errors if grave else messages).append(news[1][:200])
        homing = any(joint["homing"] for joint in state.joint[:state.joints])
        position = self.work_position()
        system = state.g5x_index
        print(json.dumps({
            "taken": self.taken,
            "position": position[:3],
            "angles": position[3:6],
            "origin": f"G{53 + system}" if system < 7 else f"G59.{system - 6}",
            "offset": pin("axis.z.eoffset"),
            "on": state.task_state == linuxcnc.STATE_ON,
            "homed": self.is_homed(),
            "idle": state.interp_state == linuxcnc.INTERP_IDLE and not homing,
            "paused": state.interp_state == linuxcnc.INTERP_PAUSED,
            "override": state.feedrate,
            "pumps": pin("pump-rate") > 0,
            "pumped": self.pumped,
            "errors": errors[:5],
            "messages": messages[:5],
        }), flush=True)

    def take(self, order: Order) -> None:
        self.state.poll()
        if order:
            getattr(self, "do_" + order["do"])(order)
            self.taken += 1
        else:
            self.report()

    def tend_pump(self, interval: float) -> None:
        """By hand it runs only while the watchdog sees this beat."""
        self.pumped += pin("pump-rate") * interval
        self.beat ^= 1
        set_pin("pump-watchdog.in", self.beat)
        set_pin("pump-by-hand.in-0", time.monotonic() < self.pumps_until)
        follows = self.adjusted.get("follows")
        set_pin("pump-speed.in1", self.state.feedrate if follows else 1)

    def serve(self) -> None:
        received = b""
        heard = before = time.monotonic()
        while True:
            if select.select([0], [], [], TICK)[0]:
                piece = os.read(0, 1 << 16)
                if not piece:
                    return
                *lines, received = (received + piece).split(b"\n")
                for line in lines:
                    self.take(json.loads(line))
                heard = time.monotonic()
            now = time.monotonic()
            if now - heard > PATIENCE and self.adjusted.get("speed"):
                self.do_pause({})
                heard = math.inf
            self.tend_pump(now - before)
            before = now
            if not hal.component_exists("motmod"):
                sys.exit("corbel:stopped")

    def leave(self) -> None:
        """A program that someone else has started runs on."""
        self.state.poll()
        if self.runs and (self.state.file == self.path
                          or self.state.task_mode == linuxcnc.MODE_MDI):
            self.do_abort({})
        self.pumps_until = 0
        self.do_adjust({})
        self.tend_pump(0)


def main() -> None:
    # It must outlive a Corbel that is killed, to stop the machine.
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_IGN)
    with tempfile.TemporaryDirectory(prefix="corbel-") as folder:
        try:
            bridge = Bridge(folder)
        except linuxcnc.error:
            sys.exit("corbel:stopped")
        except SystemError:  # It has not found the tools in this user's home.
            sys.exit("corbel:foreign")
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # HAL has taken it.
        try:
            print("{}", flush=True)
            bridge.serve()
        finally:
            if hal.component_exists("motmod"):
                bridge.leave()
            bridge.component.exit()


if __name__ == "__main__":
    main()
