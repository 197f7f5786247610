type expr =
  | Num of int | Var of int | Add of expr * expr | Sub of expr * expr | Div of expr * expr
  | IfZ of expr * expr * expr | Lam of expr | App of expr * expr | Fix of expr

type value = N of int | Clo of value list * expr | Rec of value list * expr

let rec lookup env i = match env with [] -> failwith "unbound" | v :: r -> if i = 0 then v else lookup r (i - 1)
let num = function N n -> n | _ -> failwith "number"

let rec eval env = function
  | Num n -> N n
  | Var i -> lookup env i
  | Add (a, b) -> N (num (eval env a) + num (eval env b))
  | Sub (a, b) -> N (num (eval env a) - num (eval env b))
  | Div (a, b) -> N (num (eval env a) / num (eval env b))
  | IfZ (c, t, f) -> if num (eval env c) <= 0 then eval env t else eval env f
  | Lam b -> Clo (env, b)
  | Fix b -> Rec (env, b)
  | App (f, a) -> (
      match eval env f with
      | Clo (c, b) -> eval (eval env a :: c) b
      | Rec (c, b) as g -> eval (eval env a :: g :: c) b
      | N _ -> failwith "function")

let less n = Sub (Var 0, Num n)
let fib = Fix (IfZ (less 1, Div (Var 0, Num 1), Add (App (Var 1, less 1), App (Var 1, less 2))))
let () = print_int (num (eval [] (App (App (Lam (Var 0), fib), Num (int_of_string Sys.argv.(1))))))
