{-# LANGUAGE BangPatterns #-}
import System.Environment (getArgs)

data Tree = Leaf | Node !Tree !Int !Tree

next :: Int -> Int
next seed = seed * 48271 `rem` 2147483647

insert :: Int -> Tree -> Tree
insert key Leaf = Node Leaf key Leaf
insert key tree@(Node left here right)
  | key < here = Node (insert key left) here right
  | key > here = Node left here (insert key right)
  | otherwise = tree

member :: Int -> Tree -> Bool
member !_ Leaf = False
member key (Node left here right)
  | key < here = member key left
  | key > here = member key right
  | otherwise = True

fill :: Int -> Int -> Tree -> Tree
fill 0 !_ !tree = tree
fill n seed tree = fill (n - 1) (next seed) (insert (seed `rem` 200000) tree)

count :: Int -> Int -> Tree -> Int -> Int
count 0 !_ !_ !found = found
count n seed tree found = count (n - 1) (next seed) tree (if member (seed `rem` 200000) tree then found + 1 else found)

main :: IO ()
main = do
  n <- read . head <$> getArgs
  print (count n 7 (fill (n `quot` 50) 1 Leaf) 0)
