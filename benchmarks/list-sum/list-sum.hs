{-# LANGUAGE BangPatterns #-}
import System.Environment (getArgs)

data Numbers = Nil | Cons !Int !Numbers

build :: Int -> Numbers -> Numbers
build 0 !done = done
build n done = build (n - 1) (Cons n done)

total :: Numbers -> Int -> Int
total Nil !t = t
total (Cons x rest) t = total rest (t + x)

main :: IO ()
main = do
  n <- read . head <$> getArgs
  print (total (build n Nil) 0)
