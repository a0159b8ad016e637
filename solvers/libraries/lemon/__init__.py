"""LEMON, the Library for Efficient Modeling and Optimization in Networks."""

from tightcut.solvers.libraries._mould import CppLibrary, program

LIBRARY = CppLibrary(
    header="lemon/config.h",
    version_macro="LEMON_VERSION",
    links=("-llemon",),
    install="apt install g++ liblemon-dev",
)

PROGRAMS = [
    program(
        "min_mean_cycle.cpp",
        "HowardMmc",
        "KarpMmc",
        "HartmannOrlinMmc",
        using={"Number": "long long"},
        problems="min-mean-cycle",
        integers=True,
        total=2**55,
    ),
]
