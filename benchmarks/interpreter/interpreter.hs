import Prelude hiding (lookup)
import System.Environment (getArgs)

data Expr
  = Num Int | Var Int | Add Expr Expr | Sub Expr Expr | Div Expr Expr
  | IfZ Expr Expr Expr | Lam Expr | App Expr Expr | Fix Expr

data Val = N Int | Clo [Val] Expr | Rec [Val] Expr

lookup :: [Val] -> Int -> Val
lookup [] _ = error "unbound"
lookup (v : r) i = if i == 0 then v else lookup r (i - 1)

num :: Val -> Int
num v = case v of { N n -> n; _ -> error "number" }

eval :: [Val] -> Expr -> Val
eval env e = case e of
  Num n -> N n
  Var i -> lookup env i
  Add a b -> N (num (eval env a) + num (eval env b))
  Sub a b -> N (num (eval env a) - num (eval env b))
  Div a b -> N (num (eval env a) `quot` num (eval env b))
  IfZ c t f -> if num (eval env c) <= 0 then eval env t else eval env f
  Lam b -> Clo env b
  Fix b -> Rec env b
  App f a -> case eval env f of
    Clo c b -> eval (eval env a : c) b
    g@(Rec c b) -> eval (eval env a : g : c) b
    N _ -> error "function"

fib :: Expr
fib = Fix (IfZ (less 1) (Div (Var 0) (Num 1)) (Add (App (Var 1) (less 1)) (App (Var 1) (less 2))))
  where less n = Sub (Var 0) (Num n)

main :: IO ()
main = getArgs >>= \[n] -> print (num (eval [] (App (App (Lam (Var 0)) fib) (Num (read n)))))
