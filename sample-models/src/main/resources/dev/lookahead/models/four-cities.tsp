NAME: four-cities
COMMENT: The corners of a rectangle, 12 by 16, with the distances of Delecluse and Schaus's example.
TYPE: TSP
DIMENSION: 4
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 0 12
2 16 0
3 0 0
4 16 12
EOF
