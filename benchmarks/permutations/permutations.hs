import Data.List (foldl')
import System.Environment
insertions x [] = [[x]]
insertions x ys@(y : rest) = (x : ys) : map (y :) (insertions x rest)
permutations [] = [[]]
permutations (x : rest) = concatMap (insertions x) (permutations rest)
weight :: [Int] -> Int
weight = foldl' (\total x -> (total * 7 + x) `rem` 1009) 0
main = do [n] <- getArgs
          putStrLn ("result = " ++ show (sum [sum (map weight (permutations [i .. i + 7])) | i <- [1 .. read n - 1]]))
