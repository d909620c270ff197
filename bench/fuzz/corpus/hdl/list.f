// a list
+incdir+.+/ -DA=1 +define+B+C=2 -G N=3 --top t /* x */
-y . "${PWD}" -Wall
