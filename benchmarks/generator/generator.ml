type tree = Leaf | Node of tree * int * tree
type step = Done | Yield of int * (unit -> step)

let rec make d = if d = 0 then Leaf else let t = make (d - 1) in Node (t, d, t)
let rec walk t k = match t with Leaf -> k () | Node (l, x, r) -> walk l (fun () -> Yield (x, fun () -> walk r k))
let rec drive s total = match s with Done -> total | Yield (x, r) -> drive (r ()) (total + x)
let () = print_int (drive (walk (make (int_of_string Sys.argv.(1))) (fun () -> Done)) 0)
