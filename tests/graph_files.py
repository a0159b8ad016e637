"""A triangle in each format."""

TRIANGLES = {
    "json": '{\n"edges": [["a", "b", 1], ["b", "c", 2.5], ["c", "a", "7/2"]]}\n',
    "csv": 'Roads\nsource,target,length,name\na,b,1,"Elm, north"\nb,c,2.5,Oak\nc,a,3,\n',
    "semicolons": "a;b;1\nb;c;2,5\nc;a;1.003,5\n",
    "spaces": "# u v weight\n1 2 1\n2 3 2.5\n3 1 3\n",
    "networkx": "a b {'weight': 1}\nb c {'weight': 2.5}\nc a {'weight': 3}\n",
    "graphml": """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>
<key id="d1" for="node" attr.name="label" attr.type="string"/>
<graph edgedefault="undirected">
<node id="a"><data key="d1">Ash</data></node><node id="b"/><node id="c"/>
<edge source="a" target="b"/>
<edge source="b" target="c"><data key="d0">2.5</data></edge>
<edge source="c" target="a" directed="true"><data key="d0">3</data></edge>
</graph></graphml>
""",
    "gml": """Creator "x"
graph
[
  node [ id 0 label "a" graphics [ x 1 ] ] node [ id 1 label "b" ] node [ id 2 label "c" ]
  edge [ source 0 target 1 value 1 ]
  edge [ source 1 target 2 value 2.5 ]
  edge [ source 2 target 0 value 3 ]
]
""",
    "sp": "c roads\np sp 3 4\na 1 2 1\na 2 1 1\na 2 3 2\na 3 1 3\n",
    "max": "p max 3 3\nn 1 s\nn 3 t\na 1 2 1\na 2 3 2\na 1 3 3\n",
    "edge": "p edge 3 3\ne 1 2 1\ne 2 3 2\ne 3 1 3\n",
    "pace": "p tw 3 3\n1 2\nc x\n2 3\n3 1\n",
    "spanish": """ NOMBRE : t
 VERTICES : 3
 ARISTAS_REQ : 2
 ARISTAS_NOREQ : 1
 LISTA_ARISTAS_REQ :
 ( 1, 2)  coste 1 demanda 4
 ( 2, 3)  coste 2 demanda 5
 LISTA_ARISTAS_NOREQ :
 ( 3, 1)  coste 3
 DEPOSITO :   2
""",
    "english": """NAME : t
VERTICES : 3
DEPOT : 2
REQUIRED EDGES : 2
NON-REQUIRED EDGES : 1
NODES       COST         DEMAND
1   2   1       4
2   3   2       5
3   1   3       0
END
""",
    "bare": "3\n3\n0 1 1 4\n1 2 2 5\n2 0 3 0\n2\n10\n6\n6\n",
    "tsplib": """NAME : t
TYPE : TSP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 0
3 0 4
EOF
""",
    "metis": "% weighted\n3 3 1\n2 1 3 3\n1 1 3 2\n1 3 2 2\n",
    "mtx": "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n2 1 1\n3 2 2.5\n3 1 3\n",
    "pajek": '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2 1\n2 3 2.5\n3 1 3\n',
    "lgf": "@nodes\nlabel\na\nb\nc\n@edges\n\t\tweight\na\tb\t1\nb\tc\t2.5\nc\ta\t3\n",
    "lgl": "# a\nb 1\nc 3\n# b\nc 2.5\n",
    "adjacency": "1: 2 3\n2: 1 3\n3: 1 2\n",
    "matrix": ",a,b,c\na,0,1,3\nb,1,0,2.5\nc,3,2.5,0\n",
    "plain": "3 3\n0 1 1\n1 2 5/2\n2 0 3\n",
    "node-link": """{"directed": false, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
"edges": [{"source": "a", "target": "b", "weight": 1},
{"source": "b", "target": "c", "weight": 2.5}, {"source": "c", "target": "a", "weight": 3}]}
""",
    "graph6": "Bw\n",
    "sparse6": ">>sparse6<<:BcN\n",
    "digraph6": "&BP_\n",
}
PLANAR_TRIANGLE = b">>planar_code<<" + bytes([3, 2, 3, 0, 3, 1, 0, 1, 2, 0])
