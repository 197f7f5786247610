type state = { get : unit -> int * state; put : int -> state }
let rec state n = { get = (fun () -> (n, state n)); put = (fun m -> state m) }
let rec count_down s total =
  let (n, s) = s.get () in if n = 0 then total else count_down (s.put (n - 1)) ((total + n) mod 1009)
type choice = { flip : (bool -> int) -> int; fail : unit -> int }
let both = { flip = (fun resume -> let a = resume true in a + resume false); fail = (fun () -> 0) }
let rec choose h n k = if n < 1 then h.fail () else h.flip (fun heads -> if heads then k n else choose h (n - 1) k)
let triples h n =
  choose h n (fun a -> choose h (a - 1) (fun b -> choose h (b - 1) (fun c ->
    if a + b + c = n then (53 * a + 2809 * b + c) mod 1009 else h.fail ())))
let () = let n = int_of_string Sys.argv.(1) in Printf.printf "k = %d\n" (count_down (state (n * n * 100)) 0 + triples both n)
