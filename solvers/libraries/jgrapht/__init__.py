"""JGraphT, whose weights are doubles."""

from tightcut.solvers.libraries._mould import JavaLibrary, program

LIBRARY = JavaLibrary(
    jars=("jgrapht-core", "jheaps"), install="apt install default-jdk-headless libjgrapht-java"
)

PROGRAMS = [
    program(
        "SpanningTree.java",
        "KruskalMinimumSpanningTree",
        "PrimMinimumSpanningTree",
        "BoruvkaMinimumSpanningTree",
        problems="spanning-tree",
        numbers="floats",
    ),
]
