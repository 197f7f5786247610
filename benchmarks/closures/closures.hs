{-# LANGUAGE BangPatterns #-}
import System.Environment (getArgs)

adder, scaler :: Int -> Int -> Int
adder n x = x + n
scaler n x = x * n `rem` 1000003

times :: (Int -> Int) -> Int -> Int -> Int
times _ 0 x = x
times f n !x = times f (n - 1) (f x)

main :: IO ()
main = do
  n <- read . head <$> getArgs
  print (times (scaler 3 . adder n) n 0)
