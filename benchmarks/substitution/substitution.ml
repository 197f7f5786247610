type term = Var of int | Lam of term | App of term * term

let rec shift by from t =
  match t with
  | Var i -> if i >= from then Var (i + by) else t
  | Lam body -> Lam (shift by (from + 1) body)
  | App (f, a) -> App (shift by from f, shift by from a)

let rec put j s t =
  match t with
  | Var i -> if i = j then shift j 0 s else if i > j then Var (i - 1) else t
  | Lam body -> Lam (put (j + 1) s body)
  | App (f, a) -> App (put j s f, put j s a)

let rec head = function App (f, a) -> (match head f with Lam body -> head (put 0 a body) | g -> App (g, a)) | t -> t

let rec normal = function
  | Lam body -> Lam (normal body)
  | App (f, a) -> (match head f with Lam body -> normal (put 0 a body) | g -> App (normal g, normal a))
  | t -> t

let rec size = function Var _ -> 1 | Lam body -> 1 + size body | App (f, a) -> 1 + size f + size a
let rec times n = if n = 0 then Var 0 else App (Var 1, times (n - 1))
let church n = Lam (Lam (times n))
let rec loop i total = if i = 0 then total else loop (i - 1) (total + size (normal (App (church (6 - i mod 2), church 3))))
let () = print_int (loop (int_of_string Sys.argv.(1)) 0)
