let rec zip3 f xs ys zs = match xs, ys, zs with
  | x :: xs, y :: ys, z :: zs -> let first = f x y z in first :: zip3 f xs ys zs
  | _ -> []
let rec last = function [] -> failwith "last" | [x] -> x | _ :: rest -> last rest
let around f xs = zip3 f (last xs :: xs) xs (List.tl xs @ [List.hd xs])
let rule cell count = if count = 3 || (cell = 1 && count = 4) then 1 else 0
let add a b c = a + b + c
let sum = List.fold_left ( + ) 0
let step rows = List.map2 (List.map2 rule) rows (around (zip3 add) (List.map (around add) rows))
let start = List.init 64 (fun y -> List.init 64 (fun x -> if (x * x * 7 + y * y * y + x * y) mod 11 < 4 then 1 else 0))
let rec run n rows total =
  let alive = sum (List.map sum rows) in if n = 0 || alive = 0 then total else run (n - 1) (step rows) (total + alive)
let () = Printf.printf "result = %d\n" (run (int_of_string Sys.argv.(1)) start 0)
