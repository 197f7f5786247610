import System.Environment
data Term = Var Int | Lam Term | App Term Term
data Val = Level Int | Stuck Val Val | Fun (Val -> Val)
at :: [Val] -> Int -> Val
at (v : rest) i = if i == 0 then v else at rest (i - 1)
apply f a = case f of { Fun g -> g a; _ -> Stuck f a }
eval env (Var i) = at env i
eval env (Lam body) = Fun (\v -> eval (v : env) body)
eval env (App f a) = apply (eval env f) (eval env a)
quote depth (Level l) = Var (depth - l - 1)
quote depth (Stuck f a) = App (quote depth f) (quote depth a)
quote depth (Fun g) = Lam (quote (depth + 1) (g (Level depth)))
size :: Term -> Int
size t = case t of { Var _ -> 1; Lam body -> 1 + size body; App f a -> 1 + size f + size a }
times :: Int -> Term
times n = if n == 0 then Var 0 else App (Var 1) (times (n - 1))
church n = Lam (Lam (times n))
mul a b = App (App (Lam (Lam (Lam (App (Var 2) (App (Var 1) (Var 0)))))) a) b
loop i total = if i == 0 then total else
  loop (i - 1) (total + size (quote 0 (eval [] (mul (church (i `rem` 7 + 1)) (App (church 10) (church 2))))))
main = do [n] <- getArgs; putStrLn ("result = " ++ show (loop (read n) 0))
