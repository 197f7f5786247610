type 'v tree = Leaf | Node of int * 'v tree * int * 'v * 'v tree
let height = function Leaf -> 0 | Node (h, _, _, _, _) -> h
let max (a : int) b = if a > b then a else b
let node l k v r = Node (max (height l) (height r) + 1, l, k, v, r)
let balance l k v r =
  if height l > height r + 1 then (match l with
    | Node (_, a, x, u, b) when height a >= height b -> node a x u (node b k v r)
    | Node (_, a, x, u, Node (_, b, y, w, c)) -> node (node a x u b) y w (node c k v r)
    | _ -> failwith "balance")
  else if height r > height l + 1 then (match r with
    | Node (_, a, x, u, b) when height b >= height a -> node (node l k v a) x u b
    | Node (_, Node (_, a, y, w, b), x, u, c) -> node (node l k v a) y w (node b x u c)
    | _ -> failwith "balance")
  else node l k v r
let rec insert k v = function
  | Leaf -> Node (1, Leaf, k, v, Leaf)
  | Node (h, l, x, u, r) ->
    if k < x then balance (insert k v l) x u r else if k > x then balance l x u (insert k v r) else Node (h, l, k, v, r)
let rec find k default = function
  | Leaf -> default
  | Node (_, l, x, u, r) -> if k < x then find k default l else if k > x then find k default r else u
let rec fold f total = function Leaf -> total | Node (_, l, k, v, r) -> fold f (f k v (fold f total l)) r
let rec fill i seed t = if i = 0 then t else
  let k = seed / 256 mod 20011 in
  fill (i - 1) ((seed * 1103515245 + 12345) mod 2147483648) (insert k (find k 0 t + 1) t)
let rec rounds n total = if n = 0 then total else
  rounds (n - 1) (fold (fun k v a -> (a * 31 + k * v) mod 1000003) total (fill 50000 n Leaf))
let () = Printf.printf "result = %d\n" (rounds (int_of_string Sys.argv.(1) - 1) 0)
