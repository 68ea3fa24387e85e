{-# LANGUAGE NoImplicitPrelude #-}
module Text.PrettyPrint
  ( Doc, Mode (..), Style (..), TextDetails (..), ($$), ($+$), (<+>), (<>), braces, brackets, cat, char, colon, comma,
    double, doubleQuotes, empty, equals, fcat, float, fsep, fullRender, hang, hcat, hsep, int, integer, isEmpty, lbrace,
    lbrack, lparen, nest, parens, ptext, punctuate, quotes, rational, rbrace, rbrack, render, renderStyle, rparen, semi,
    sep, sizedText, space, style, text, vcat, zeroWidthText
  ) where

import Skolem.PrettyPrint.HughesPJ (Doc, Mode (..), Style (..), TextDetails (..))
import Text.PrettyPrint.HughesPJ (($$), ($+$), (<+>), (<>), braces, brackets, cat, char, colon, comma, double,
  doubleQuotes, empty, equals, fcat, float, fsep, fullRender, hang, hcat, hsep, int, integer, isEmpty, lbrace, lbrack,
  lparen, nest, parens, ptext, punctuate, quotes, rational, rbrace, rbrack, render, renderStyle, rparen, semi, sep,
  sizedText, space, style, text, vcat, zeroWidthText)
