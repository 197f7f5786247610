type term = Var of int | Lam of term | App of term * term
type value = Level of int | Stuck of value * value | Fun of (value -> value)
let rec at env i = match env with [] -> failwith "unbound" | v :: rest -> if i = 0 then v else at rest (i - 1)
let apply f a = match f with Fun g -> g a | _ -> Stuck (f, a)
let rec eval env = function
  | Var i -> at env i
  | Lam body -> Fun (fun v -> eval (v :: env) body)
  | App (f, a) -> apply (eval env f) (eval env a)
let rec quote depth = function
  | Level l -> Var (depth - l - 1)
  | Stuck (f, a) -> App (quote depth f, quote depth a)
  | Fun g -> Lam (quote (depth + 1) (g (Level depth)))
let rec size = function Var _ -> 1 | Lam body -> 1 + size body | App (f, a) -> 1 + size f + size a
let rec times n = if n = 0 then Var 0 else App (Var 1, times (n - 1))
let church n = Lam (Lam (times n))
let mul a b = App (App (Lam (Lam (Lam (App (Var 2, App (Var 1, Var 0))))), a), b)
let rec loop i total = if i = 0 then total else
  loop (i - 1) (total + size (quote 0 (eval [] (mul (church (i mod 7 + 1)) (App (church 10, church 2))))))
let () = Printf.printf "result = %d\n" (loop (int_of_string Sys.argv.(1)) 0)
