let b = [|
  0.000000; 0.000000; 0.000000; 0.000000; 0.000000; 0.000000; 39.478418;
  4.841431; -1.160320; -0.103622; 0.606326; 2.811987; -0.025218; 0.037694;
  8.343367; 4.124799; -0.403523; -1.010774; 1.825662; 0.008416; 0.011286;
  12.894370; -15.111151; -0.223308; 1.082791; 0.868713; -0.010833; 0.001724;
  15.379697; -25.919315; 0.179259; 0.979091; 0.594699; -0.034756; 0.002034
|]

let[@inline] add (b : float array) i amount = b.(i) <- b.(i) +. amount

let rec attract b i j =
  if j < Array.length b then begin
    let dx = b.(i) -. b.(j) and dy = b.(i + 1) -. b.(j + 1) and dz = b.(i + 2) -. b.(j + 2) in
    let square = dx *. dx +. dy *. dy +. dz *. dz in
    let pull = 0.01 /. (square *. sqrt square) in
    let on_i = -. b.(j + 6) *. pull and on_j = b.(i + 6) *. pull in
    add b (i + 3) (dx *. on_i);
    add b (i + 4) (dy *. on_i);
    add b (i + 5) (dz *. on_i);
    add b (j + 3) (dx *. on_j);
    add b (j + 4) (dy *. on_j);
    add b (j + 5) (dz *. on_j);
    attract b i (j + 7)
  end

let rec advance b i =
  if i < Array.length b then begin
    attract b i (i + 7);
    add b i (0.01 *. b.(i + 3));
    add b (i + 1) (0.01 *. b.(i + 4));
    add b (i + 2) (0.01 *. b.(i + 5));
    advance b (i + 7)
  end

let squared x y z = x *. x +. y *. y +. z *. z

let rec potential b i j =
  if j = Array.length b then 0.0
  else
    let square = squared (b.(i) -. b.(j)) (b.(i + 1) -. b.(j + 1)) (b.(i + 2) -. b.(j + 2)) in
    b.(i + 6) *. b.(j + 6) /. sqrt square +. potential b i (j + 7)

let rec energy b i =
  if i = Array.length b then 0.0
  else 0.5 *. b.(i + 6) *. squared b.(i + 3) b.(i + 4) b.(i + 5) -. potential b i (i + 7) +. energy b (i + 7)

let () =
  for _ = 1 to int_of_string Sys.argv.(1) do advance b 0 done;
  print_int (truncate (-. energy b 0 *. 1000000.0))
