(import (chezscheme))

(define (product xs pivot)
  (call/1cc
    (lambda (exit)
      (let multiply ([xs xs])
        (cond [(null? xs) 1]
              [(fx= (car xs) pivot) (exit 0)]
              [else (fxremainder (fx* (fx- (car xs) pivot) (multiply (cdr xs))) 1000003)])))))

(define (repeat n xs total)
  (if (fx= n 0) total (repeat (fx- n 1) xs (fx+ total (product xs (fxremainder n 1100))))))

(display (repeat (string->number (car (command-line-arguments))) (map add1 (iota 1000)) 0))
