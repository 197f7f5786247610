let rec map f = function [] -> [] | x :: rest -> f x :: map f rest
let rec concat = function [] -> [] | x :: rest -> x @ concat rest
let rec range from till = if from >= till then [] else from :: range (from + 1) till
let rec picks = function [] -> [] | x :: rest -> (x, rest) :: map (fun (y, ys) -> (y, x :: ys)) (picks rest)

let rec orders = function
  | [] -> [ [] ]
  | xs -> concat (map (fun (x, rest) -> map (fun p -> x :: p) (orders rest)) (picks xs))

let score p = List.fold_left (fun total x -> (total * 3 + x) mod 1000003) 0 p

let rec loop i total =
  if i = 0 then total
  else loop (i - 1) (List.fold_left (fun sum p -> (sum + score p) mod 1000003) total (orders (range i (i + 8))))

let () = print_int (loop (int_of_string Sys.argv.(1) - 1) 0)
