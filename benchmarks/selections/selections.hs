import System.Environment (getArgs)

picks :: [a] -> [(a, [a])]
picks [] = []
picks (x : rest) = (x, rest) : map (\(y, ys) -> (y, x : ys)) (picks rest)

orders :: [Int] -> [[Int]]
orders [] = [[]]
orders xs = concat (map (\(x, rest) -> map (x :) (orders rest)) (picks xs))

score :: [Int] -> Int
score = foldl (\total x -> (total * 3 + x) `rem` 1000003) 0

loop :: Int -> Int -> Int
loop 0 total = total
loop i total = loop (i - 1) (foldl (\s p -> (s + score p) `rem` 1000003) total (orders [i .. i + 7]))

main :: IO ()
main = getArgs >>= \[n] -> print (loop (read n - 1) 0)
