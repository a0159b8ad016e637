"""Algorithm 2 on a shrunk graph, with every flow stopped at a cap that no answer can pass.

weighing    turns an instance into edge weights, gaps and vertex parities
shrinking   contracts the edges as heavy as the cap, and afterwards puts them back into the tree
scanning    finds the best blossom of each cut of the tree, and lists those below the cap
search      runs these round the tuned cut tree, and assembles the proof
minimum     `min-blossom`, where the cap is the best blossom of a single vertex
separation  `blossom-separation`, where the cap is 1
"""
