"""Ordinary mess gives the clean file's graph; doubt and damage give a message."""

import pytest

CLEAN = "a b 3, b c 9/2, c a 1500"

SAME_AS_CLEAN = {
    "clean": "u,v,weight\na,b,3\nb,c,4.5\nc,a,1500\n",
    "no header": "a,b,3\nb,c,4.5\nc,a,1500",
    "tabs": "from\tto\tcost\na\tb\t3\nb\tc\t4.5\nc\ta\t1500\n",
    "aligned with tabs": "a\t\tb\t3\nb\tc\t\t4.5\nc\ta\t1500\n",
    "tabs and spaces": "a b\t3\nb c\t4.5\nc a\t1500\n",
    "spaces": "  a   b 3\n b c   4.5\nc a 1500  \n",
    "bars": "a|b|3\nb|c|4.5\nc|a|1500\n",
    "semicolons": "Von;Nach;Länge\na;b;3\nb;c;4,5\nc;a;1500\n",
    "semicolons, no header": "a;b;3,0\nb;c;4,5\nc;a;1.500,0\n",
    "spaces and decimal commas": "a b 3,0\nb c 4,5\nc a 1500,0\n",
    "quoted decimal commas": 'a,b,3\nb,c,"4,5"\nc,a,1500\n',
    "grouped thousands": 'a,b,3\nb,c,4.5\nc,a,"1,500.00"\n',
    "grouped with spaces": "a;b;3\nb;c;4,5\nc;a;1\xa0500\n",
    "stated delimiter": "sep=;\na;b;3\nb;c;4.5\nc;a;1500\n",
    "other spellings": "a,b,+3.0\nb,c,9/2\nc,a,1.5E3\n",
    "full-width digits": "a,b,３\nb,c,４．５\nc,a,1500\n",
    "header case": " Node 1 , NODE_2 , Distance (km) \na , b , 3\nb,c,4.5\nc,a,1500\n",
    "header order": "length,to,id,from\n3,b,1,a\n4.5,c,2,b\n1500,a,3,c\n",
    "unknown names": "Ort,Ziel,Weg\na,b,3\nb,c,4.5\nc,a,1500\n",
    "pandas index": ",source,target,weight\n0,a,b,3\n1,b,c,4.5\n2,c,a,1500\n",
    "title": "Roads of 2024\n\nu,v,weight\na,b,3\nb,c,4.5\nc,a,1500\n",
    "padded titles": "Roads,,\nSaved,2024-05-01,\n,,\nu,v,weight\na,b,3\nb,c,4.5\nc,a,1500\n",
    "title as wide as a row": "My own roads\nu v weight\na b 3\nb c 4.5\nc a 1500\n",
    "title, no header": "Roads,,\na,b,3\nb,c,4.5\nc,a,1500\n",
    "comments": "# one, two\n% three\na,b,3\n// four\nb,c,4.5\n#c,c,7\nc,a,1500\n",
    "trailing comments": "a b 3 # steep\nb c 4.5\nc a 1500 #\n",
    "header in a comment": "# cost source target\n3 a b\n4.5 b c\n1500 c a\n",
    "weight first": "3 a b\n4.5 b c\n1500 c a\n",
    "empty rows": "\n\nu,v,w\n\na,b,3\n,,\n  \nb,c,4.5\nc,a,1500\n\n\n",
    "trailing delimiters": "u,v,w,,\na,b,3,,\nb,c,4.5\nc,a,1500,\n",
    "all quoted": '"u","v","w"\n"a" , "b" ,"3"\n"b","c","4.5"\n"c","a","1500"\n',
    "a note over two lines": 'u,v,w,note\na,b,3,"x\n# y, z"\nb,c,4.5\nc,a,1500,""""\n',
    "old line ends": "u,v,w\ra,b,3\r\nb,c,4.5\nc,a,1500\r\x1a",
    "networkx": "a b {'weight': 3}\nb c {'weight': np.float64(4.5)}\nc a {'weight': 1.5e3}\n",
}


@pytest.mark.parametrize("kind", SAME_AS_CLEAN)
def test_mess_gives_the_clean_graph(kind, rows):
    assert rows(SAME_AS_CLEAN[kind]) == CLEAN


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a,b\nc,d\n", "a b 1, c d 1"),
        ("u v\nv w\n", "u v 1, v w 1"),
        ("source,target\na,b\n", "a b 1"),
        ("left,right\n1,2\n2,3\n", "1 2 1, 2 3 1"),
        ("source,sink,5\nsource,a,2\n", "source sink 5, source a 2"),
        ("start end 5\nw end 2\n", "start end 5, w end 2"),
        ("u,v,3\nv,w,4\n", "u v 3, v w 4"),
        ("u w 3\nv w 4\n", "u w 3, v w 4"),
        ("Gate 1,Gate 2\nGate 2,Gate 3\n", "Gate 1 Gate 2 1, Gate 2 Gate 3 1"),
        ("Gate 1\tGate 2\nGate 2\tGate 3\n", "Gate 1 Gate 2 1, Gate 2 Gate 3 1"),
        ('"New York" Boston 3\n', "New York Boston 3"),
        ("NA,null,1\nnan,None,2\n", "NA null 1, nan None 2"),
        ("1.0,2.0,3\n2,1,4\n", "1 2 3, 2 1 4"),
        ("1.1,1.10,3\n01,1,4\n", "1.1 1.10 3, 01 1 4"),
        ('"#1",#2,3\n', "#1 #2 3"),
        ("a;b;1,234\nb;c;2,500\n", "a b 617/500, b c 5/2"),
        ("a,b,1.234\n", "a b 617/500"),
        ("a,b,9007199254740993\nb,c,0.1\n", "a b 9007199254740993, b c 1/10"),
        ("u,v,street,required\na,b,Elm,0\n", "a b 1"),
        ("u,v,cost_type,cost\na,b,toll,2\n", "a b 2"),
        ("aa|bb\nbb|cc\n", "aa bb 1, bb cc 1"),
    ],
)
def test_nothing_is_lost_or_merged(text, expected, rows):
    assert rows(text) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("u,v,w\na,b,3\n\nb,c,\nc,d,\n", "line 4: 'w' is empty, as on line 5"),
        ("a,b,\nb,c,\n", "line 1: column 3 is empty"),
        ("a\tb\t3\nb\tc\t\n", "line 2: column 3 is empty"),
        ("u,v,Weg\na,b,3\nb,c,far\n", "line 3, 'Weg': 'far' is not a number"),
        ("u,v,w\na,b,NaN\n", "line 2, 'w': 'NaN' is not a number"),
        ("u,v,length_m\na,b,3 m\n", "line 2, 'length_m': '3 m' is not a number"),
        ("a,b,2²\nb,a,1\n", "'2²' is not a number"),
        ("a,b,1_000\nb,a,1\n", "'1_000' is not a number"),
        ("a,b,x\nb,c,2\n", "line 1, column 3: 'x' is not a number"),
        ("a,b,w\nb,c,2\n", "line 1: 'a,b,w' could be a header or an edge"),
        ("a,b,n/a\nc,d,2\n", "line 1, column 3: 'n/a' is not a number"),
        ("1,2,x\n3,4,2\n", "line 1, column 3: 'x' is not a number"),
        ("a,b,far\nc,d,2\n", "line 1: 'a,b,far' could be a header or an edge"),
        ("a b\nb c 2\nc d 3\n", "line 1: ['a', 'b'] has 2 cells, the rest 3"),
        ("a b 3\nb,c,2\nc,d,3\n", "line 1"),
        ("u,v,w\na,b,1,5\n", "line 2: ['a', 'b', '1', '5'] has 4 cells, the header 3"),
        ("u,v,w,year\na,b,1,2020\nb,c,2021\n", "line 3"),
        ("u,v,w\na,b,3\n,b,2\n", "line 3: 'u' is empty"),
        ("u,v,w\na,b,3\n\nb,c,-2\n", "line 4: the length -2 is negative"),
        ("u,v,length,time\na,b,1,2\n", "which is the weight: 'length' or 'time'?"),
        ("u,v,Weg,Zeit\na,b,1,2\n", "which is the weight: 'Weg' or 'Zeit'?"),
        ("a,b,1,2\n", "4 columns and no header"),
        ("1,a,b\n2,b,c\n", "3 columns and no header"),
        ("id,X,Y\na,1,2\nb,2,3\n", "which of 'id', 'X', 'Y' are the ends"),
        ("Stadt1,Stadt2\nUlm,Kiel\n", "could be a header or an edge"),
        ("source,sink\nsource,a\n", "could be a header or an edge"),
        ("source,target\na,b\nsource,target\n", "could be a header or an edge"),
        ("u,v,w\na,b,1\nu,v,w\n", "line 3: the header appears again"),
        ('a,b,"1,234"\n', "'1,234' could have decimals or thousands"),
        ("a;b;1.234\n", "'1.234' could have decimals or thousands"),
        ("a;b;1,5\nb;c;2.5\n", "line 1, column 3: '1,5' has a decimal comma, but '2.5' has a"),
        ("a,#1,2\n#1,b,3\n", "line 2: '#1,b,3' could be a comment or an edge"),
        ('u,v,w,note\na,b,1,"x\nb,c,2,y\n', "line 2: a quoted cell is not closed"),
        ("a,b,2\n#7,b,3\n", "line 2: '#7,b,3' could be a comment or an edge"),
        ("a,b\n#7,b\n", "line 2: '#7,b' could be a comment or an edge"),
        ("u,v,w\n", "a header, but no edge"),
        ("# nothing\n", "there are no edges"),
        ("\n \n", "it is empty"),
        ("a b {'weight': 1}\nb c {'weight': print(1)}\n", "line 2: expected u v {...}"),
        ("a b {'weight': 1}\nb c {}\n", "line 2: 'weight' is empty"),
    ],
)
def test_doubt_and_damage_are_named(text, message, refusal):
    assert message in refusal(text)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("u,v,length,time\na,b,1,2\n", {"weight": " Time"}, "a b 2"),
        ("u,v,length,time\na,b,1,2\n", {"weight": "none"}, "a b 1"),
        ("u,v,length,time\na,b,5,2\n", {"columns": "v,u"}, "b a 1"),
        ("n,p,q,r\n9,a,b,2\n", {"columns": ["p", "q", 1]}, "a b 9"),
        ("7 1 2\n8 2 3\n", {"columns": "2,3,1"}, "1 2 7, 2 3 8"),
        ("7 1 2\n8 2 3\n", {"weight": 1}, "1 2 7, 2 3 8"),
        ("Stadt1,Stadt2\nUlm,Kiel\n", {"header": True}, "Ulm Kiel 1"),
        ("Stadt1,Stadt2\nUlm,Kiel\n", {"columns": "Stadt2,Stadt1"}, "Kiel Ulm 1"),
        ("source,sink\nsource,a\n", {"header": False}, "source sink 1, source a 1"),
        ("a;b;1.234\n", {"decimal": "comma"}, "a b 1234"),
        ('a,b,"1,234"\n', {"decimal": "point"}, "a b 1234"),
        ("a:b:2\n", {"delimiter": ":"}, "a b 2"),
        ("u,v,w,k\na,b,1,1.0\nb,c,,0\nc,d,2,TRUE\n", {"where": "k=1"}, "a b 1, c d 2"),
        ("u,v,w,k\na,b,1,x\nb,c,,x\nc,d,2,y\n", {"where": ["k=x", "w!="]}, "a b 1"),
        ("u,v,w,k\na,b,1,1\nb,c,2,0\n", {"where": {"K": 0}}, "b c 2"),
    ],
)
def test_options_settle_doubt(text, options, expected, rows):
    assert rows(text, **options) == expected


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"weight": "lenght"}, "unknown column 'lenght'; did you mean 'length'?"),
        ({"columns": "0,1,2"}, "there is no column 0; they are 1 to 4"),
        ({"columns": "u,u,length"}, "must be different columns"),
        ({"columns": "u,v,length", "weight": "kind"}, "leave out --weight"),
        ({"where": "kind=raod"}, "did you mean 'road'?"),
        ({"where": "kind"}, "expected COLUMN=VALUE"),
        ({"wieght": "length"}, "unknown option 'wieght'; did you mean 'weight'?"),
        ({"terminals": "odd"}, "postman takes no terminals"),
        ({"start": "elmm"}, "did you mean 'elm'?"),
        ({"format": "grapml"}, "did you mean 'graphml'?"),
        ({"index": 2}, "there is no graph 2"),
    ],
)
def test_bad_options_are_named(options, message, refusal):
    assert message in refusal("u,v,length,kind\nelm,oak,1,road\n", **options)


@pytest.mark.parametrize("twin", ["elm.", "ELM", "ｅｌｍ"])
def test_a_slip_in_a_label_is_pointed_out(twin, read, notes):
    assert read(f"u,v,km\nelm,b,1\nb,{twin},2\n").graph.n == 3
    assert f"'elm' and '{twin}' look alike, but are two vertices" in notes.messages


def test_a_wide_zero_in_a_matrix_is_no_edge(read):
    assert read(",a,b,c\na,０．０,2,０\nb,2,0,3\nc,０,3,0\n").graph.m == 2


def test_notes_say_what_was_used_and_what_was_passed_over(read, notes):
    instance = read("Map\nu,v,name,km,year\nElm,b,x,1,1990\n#b,c,x,1,1990\nb,elm,y,2,1991\n")
    assert instance.origins == (3, 5)
    assert notes.messages == [
        "line 1 is taken for a title, and skipped",
        "line 4 looks like an edge, but is skipped as a comment",
        "ends 'u' and 'v'; weight 'km'; not used: 'name', 'year'",
        "'Elm' and 'elm' look alike, but are two vertices",
    ]
