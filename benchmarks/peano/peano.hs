import System.Environment
data Nat = Z | S Nat
nat :: Int -> Nat
nat n = if n == 0 then Z else S (nat (n - 1))
int :: Nat -> Int -> Int
int n total = case n of { Z -> total; S m -> int m (total + 1) }
add a b = case a of { Z -> b; S m -> S (add m b) }
mul a b = case b of { Z -> Z; S m -> add a (mul a m) }
pow a b = case b of { Z -> S Z; S m -> mul a (pow a m) }
sub a b = case (a, b) of { (S x, S y) -> sub x y; _ -> a }
less a b = case (a, b) of { (_, Z) -> False; (Z, _) -> True; (S x, S y) -> less x y }
divides d n = case n of { Z -> True; _ -> not (less n d) && divides d (sub n d) }
isPrime n d = not (less d n) || (not (divides d n) && isPrime n (S d))
primes :: Nat -> Int
primes n = case n of { S (S m) -> (if isPrime n (nat 2) then 1 else 0) + primes (S m); _ -> 0 }
main = do [word] <- getArgs
          let n = read word
          putStrLn ("result = " ++ show (int (pow (nat 3) (nat n)) 0 + primes (nat (n * 70))))
