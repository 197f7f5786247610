let adder n x = x + n
let scaler n x = x * n mod 1000003
let compose f g x = f (g x)
let rec iterate f n x = if n = 0 then x else iterate f (n - 1) (f x)

let () = let n = int_of_string Sys.argv.(1) in print_int (iterate (compose (scaler 3) (adder n)) n 0)
