let rec insertions x ys = match ys with
  | [] -> [[x]]
  | y :: rest -> (x :: ys) :: List.map (fun zs -> y :: zs) (insertions x rest)
let rec permutations = function [] -> [[]] | x :: rest -> List.concat_map (insertions x) (permutations rest)
let weight = List.fold_left (fun total x -> (total * 7 + x) mod 1009) 0
let sum = List.fold_left ( + ) 0
let () = Printf.printf "result = %d\n" (sum (List.init (int_of_string Sys.argv.(1) - 1)
  (fun i -> sum (List.map weight (permutations (List.init 8 (fun j -> i + 1 + j)))))))
