type colour = Red | Black
type tree = Leaf | Node of colour * tree * int * bool * tree
let balance l key value r = match l, r with
  | Node (Red, Node (Red, a, x, u, b), y, v, c), d | Node (Red, a, x, u, Node (Red, b, y, v, c)), d ->
    Node (Red, Node (Black, a, x, u, b), y, v, Node (Black, c, key, value, d))
  | a, Node (Red, Node (Red, b, y, v, c), z, w, d) | a, Node (Red, b, y, v, Node (Red, c, z, w, d)) ->
    Node (Red, Node (Black, a, key, value, b), y, v, Node (Black, c, z, w, d))
  | _ -> Node (Black, l, key, value, r)
let rec place t (key : int) value = match t with
  | Leaf -> Node (Red, Leaf, key, value, Leaf)
  | Node (Red, l, x, u, r) ->
    if key < x then Node (Red, place l key value, x, u, r)
    else if key > x then Node (Red, l, x, u, place r key value)
    else Node (Red, l, key, value, r)
  | Node (Black, l, x, u, r) ->
    if key < x then balance (place l key value) x u r
    else if key > x then balance l x u (place r key value)
    else Node (Black, l, key, value, r)
let insert t key value = match place t key value with Leaf -> Leaf | Node (_, l, x, u, r) -> Node (Black, l, x, u, r)
let rec fill n t = if n = 0 then t else fill (n - 1) (insert t n (n mod 10 = 0))
let rec count t total = match t with
  | Leaf -> total
  | Node (_, l, _, marked, r) -> count r (if marked then count l total + 1 else count l total)
let () = Printf.printf "k = %d\n" (count (fill (int_of_string Sys.argv.(1)) Leaf) 0)
