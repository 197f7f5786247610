let rec multiply pivot = function
  | [] -> 1
  | x :: rest -> if x = pivot then raise_notrace Exit else (x - pivot) * multiply pivot rest mod 1000003

let product xs pivot = try multiply pivot xs with Exit -> 0

let rec repeat n xs total = if n = 0 then total else repeat (n - 1) xs (total + product xs (n mod 1100))

let () = print_int (repeat (int_of_string Sys.argv.(1)) (List.init 1000 succ) 0)
