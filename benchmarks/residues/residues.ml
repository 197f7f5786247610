let step x m = (x * x + 1) mod m
let rec loop i m x total = if i = 0 then total else loop (i - 1) m (step x m) ((total + x) mod m)
let () = let n = int_of_string Sys.argv.(1) in print_int (loop n (n + 7) 2 0 + loop n (n + 9) 3 0)
