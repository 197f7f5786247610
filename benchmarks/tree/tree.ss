(import (chezscheme))

(define-record-type node (fields left here right))

(define (next seed) (fxremainder (fx* seed 48271) 2147483647))

(define (insert key tree)
  (cond [(not tree) (make-node #f key #f)]
        [(fx< key (node-here tree)) (make-node (insert key (node-left tree)) (node-here tree) (node-right tree))]
        [(fx> key (node-here tree)) (make-node (node-left tree) (node-here tree) (insert key (node-right tree)))]
        [else tree]))

(define (member? key tree)
  (cond [(not tree) #f]
        [(fx< key (node-here tree)) (member? key (node-left tree))]
        [(fx> key (node-here tree)) (member? key (node-right tree))]
        [else #t]))

(define (fill n seed tree)
  (if (fx= n 0) tree (fill (fx- n 1) (next seed) (insert (fxremainder seed 200000) tree))))

(define (count n seed tree found)
  (if (fx= n 0)
      found
      (count (fx- n 1) (next seed) tree (if (member? (fxremainder seed 200000) tree) (fx+ found 1) found))))

(let ([n (string->number (car (command-line-arguments)))])
  (display (count n 7 (fill (quotient n 50) 1 #f) 0)))
