type tree = Leaf | Node of tree * int * tree

let next seed = seed * 48271 mod 2147483647

let rec insert key = function
  | Leaf -> Node (Leaf, key, Leaf)
  | Node (left, here, right) as tree ->
      if key < here then Node (insert key left, here, right)
      else if key > here then Node (left, here, insert key right)
      else tree

let rec member key = function
  | Leaf -> false
  | Node (left, here, right) -> if key < here then member key left else if key > here then member key right else true

let rec fill n seed tree = if n = 0 then tree else fill (n - 1) (next seed) (insert (seed mod 200000) tree)

let rec count n seed tree found =
  if n = 0 then found else count (n - 1) (next seed) tree (if member (seed mod 200000) tree then found + 1 else found)

let () = let n = int_of_string Sys.argv.(1) in print_int (count n 7 (fill (n / 50) 1 Leaf) 0)
