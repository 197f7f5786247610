type nat = Z | S of nat
let rec nat n = if n = 0 then Z else S (nat (n - 1))
let rec int n total = match n with Z -> total | S m -> int m (total + 1)
let rec add a b = match a with Z -> b | S m -> S (add m b)
let rec mul a b = match b with Z -> Z | S m -> add a (mul a m)
let rec pow a b = match b with Z -> S Z | S m -> mul a (pow a m)
let rec sub a b = match a, b with S x, S y -> sub x y | _ -> a
let rec less a b = match a, b with _, Z -> false | Z, _ -> true | S x, S y -> less x y
let rec divides d n = match n with Z -> true | _ -> not (less n d) && divides d (sub n d)
let rec is_prime n d = not (less d n) || (not (divides d n) && is_prime n (S d))
let rec primes n = match n with S (S m) -> (if is_prime n (nat 2) then 1 else 0) + primes (S m) | _ -> 0
let () = let n = int_of_string Sys.argv.(1) in
  Printf.printf "result = %d\n" (int (pow (nat 3) (nat n)) 0 + primes (nat (n * 70)))
