import Prelude hiding (head)
import System.Environment (getArgs)

data Term = Var Int | Lam Term | App Term Term

shift :: Int -> Int -> Term -> Term
shift by from t = case t of
  Var i -> if i >= from then Var (i + by) else t
  Lam body -> Lam (shift by (from + 1) body)
  App f a -> App (shift by from f) (shift by from a)

put :: Int -> Term -> Term -> Term
put j s t = case t of
  Var i -> if i == j then shift j 0 s else if i > j then Var (i - 1) else t
  Lam body -> Lam (put (j + 1) s body)
  App f a -> App (put j s f) (put j s a)

head, normal :: Term -> Term
head (App f a) = case head f of { Lam body -> head (put 0 a body); g -> App g a }
head t = t
normal (Lam body) = Lam (normal body)
normal (App f a) = case head f of { Lam body -> normal (put 0 a body); g -> App (normal g) (normal a) }
normal t = t

size :: Term -> Int
size t = case t of { Var _ -> 1; Lam body -> 1 + size body; App f a -> 1 + size f + size a }

times, church :: Int -> Term
times n = if n == 0 then Var 0 else App (Var 1) (times (n - 1))
church n = Lam (Lam (times n))

loop :: Int -> Int -> Int
loop 0 total = total
loop i total = loop (i - 1) (total + size (normal (App (church (6 - i `rem` 2)) (church 3))))

main :: IO ()
main = getArgs >>= \[n] -> print (loop (read n) 0)
