import System.Environment
data Tree v = Leaf | Node Int (Tree v) Int v (Tree v)
height t = case t of { Leaf -> 0; Node h _ _ _ _ -> h }
node l k v r = Node (max (height l) (height r) + 1) l k v r
balance l k v r
  | height l > height r + 1 = case l of
      Node _ a x u b | height a >= height b -> node a x u (node b k v r)
      Node _ a x u (Node _ b y w c) -> node (node a x u b) y w (node c k v r)
  | height r > height l + 1 = case r of
      Node _ a x u b | height b >= height a -> node (node l k v a) x u b
      Node _ (Node _ a y w b) x u c -> node (node l k v a) y w (node b x u c)
  | otherwise = node l k v r
insert k v Leaf = Node 1 Leaf k v Leaf
insert k v (Node h l x u r)
  | k < x = balance (insert k v l) x u r
  | k > x = balance l x u (insert k v r)
  | otherwise = Node h l k v r
find k d Leaf = d
find k d (Node _ l x u r) = if k < x then find k d l else if k > x then find k d r else u
fold f total t = case t of { Leaf -> total; Node _ l k v r -> fold f (f k v (fold f total l)) r }
fill :: Int -> Int -> Tree Int -> Tree Int
fill i seed t = if i == 0 then t else
  let k = seed `quot` 256 `rem` 20011 in
  fill (i - 1) ((seed * 1103515245 + 12345) `rem` 2147483648) (insert k (find k 0 t + 1) t)
rounds n total = if n == 0 then total else
  rounds (n - 1) (fold (\k v a -> (a * 31 + k * v) `rem` 1000003) total (fill 50000 n Leaf))
main = do [n] <- getArgs; putStrLn ("result = " ++ show (rounds (read n - 1) 0))
