-- Print as JSON what GHC 9.0 knows of some modules: their exports, all that those mention, and the instances.
-- Usage: library_facts LIBDIR [GHC-FLAG...] MODULE...   With -iFOLDER, the modules are compiled from that folder.
{-# LANGUAGE LambdaCase #-}
module Main (main) where

import Control.Monad (forM, unless, when)
import Data.List (intercalate)
import Data.Maybe (isJust)
import GHC hiding (exprType)
import GHC.Core.Class
import GHC.Core.Coercion.Axiom
import GHC.Core.ConLike
import GHC.Core.FamInstEnv
import GHC.Core.InstEnv
import GHC.Core.PatSyn
import GHC.Core.TyCo.Rep
import GHC.Plugins hiding (L, (<>))
import GHC.Rename.Fixity (lookupFixityRn)
import GHC.Tc.Module (runTcInteractive)
import System.Environment (getArgs)
import System.Exit (exitFailure)

data Json = Text String | Flag Bool | Reference Name | List [Json] | Object [(String, Json)]

main :: IO ()
main = do
  libdir : arguments <- getArgs
  runGhc (Just libdir) $ do
    defaults <- getSessionDynFlags
    (flags, rest, _) <- parseDynamicFlags defaults (map noLoc arguments)
    _ <- setSessionDynFlags flags {hscTarget = HscNothing, ghcLink = NoLink, log_action = errorsOnly}
    let modules = map unLoc rest
        isCompiled = importPaths flags /= importPaths defaults
    when isCompiled $ do
      setTargets =<< mapM (`guessTarget` Nothing) modules
      outcome <- load LoadAllTargets
      unless (succeeded outcome) (liftIO exitFailure)
    exports <- forM modules $ \name -> do
      info <- getModuleInfo =<< findModule (mkModuleName name) Nothing
      pure (name, List (map Reference (foldMap modInfoExports info)))
    -- An import reads the modules of orphan instances, and a description reads the module of its entity.
    unless isCompiled $ setContext [IIDecl (simpleImportDecl (mkModuleName name)) | name <- modules]
    _ <- describeAll (Object exports)
    (instances, equations) <- knownInstances isCompiled
    let facts =
          [ ("exports", Object exports),
            ("instances", List (map classInstance instances)),
            ("equations", List (map familyInstance equations))
          ]
    entities <- describeAll (Object facts)
    liftIO (putStrLn (render (Object (("entities", Object entities) : facts))))

errorsOnly :: LogAction
errorsOnly flags reason severity = case severity of
  SevError -> defaultLogAction flags reason severity
  _ -> \_ _ -> pure ()

knownInstances :: Bool -> Ghc ([ClsInst], [FamInst])
knownInstances isCompiled = do
  session <- getSession
  packages <- liftIO (hscEPS session)
  pure $
    if isCompiled
      then hptInstances session (const True)
      else (instEnvElts (eps_inst_env packages), famInstEnvElts (eps_fam_inst_env packages))

-- | Every entity that can be reached from the names in a value.
describeAll :: Json -> Ghc [(String, Json)]
describeAll = go emptyNameSet . references
  where
    go seen names = case nameSetElemsStable (mkNameSet names `minusNameSet` seen) of
      [] -> pure []
      new -> do
        session <- getSession
        (_, fixities) <- liftIO (runTcInteractive session (mapM lookupFixityRn new))
        things <- mapM lookupName new
        let found = [(key (getName it), Object (("fixity", shown fixity) : entity it)) | (Just it, fixity) <- zip things (concat fixities)]
        (found ++) <$> go (extendNameSetList seen new) (references (Object found))

entity :: TyThing -> [(String, Json)]
entity = \case
  AnId value -> [("sort", Text "value"), ("type", type' (tidyTopType (idType value)))]
  AConLike (RealDataCon constructor) ->
    [ ("sort", Text "constructor"),
      ("type", type' (tidyTopType (dataConWrapperType constructor))),
      ("fields", List (map (Reference . flSelector) (dataConFieldLabels constructor))),
      ("strict", List [Flag (isStrict bang) | bang <- dataConSrcBangs constructor]),
      ("vanilla", Flag (isVanillaDataCon constructor))
    ]
  AConLike (PatSynCon synonym) ->
    let (universal, required, existential, provided, fields, result) = patSynSigBndr synonym
        body = mkInvisForAllTys existential (mkInvisFunTysMany provided (mkVisFunTys fields result))
     in [ ("sort", Text "pattern"),
          ("type", type' (tidyTopType (mkInvisForAllTys universal (mkInvisFunTysMany required body)))),
          ("required", List (map type' required)),
          ("bidirectional", Flag (isJust (patSynBuilder synonym)))
        ]
  ATyCon constructor ->
    [ ("kind", type' (tidyTopType (tyConKind constructor))),
      ("parameters", List [List [variable it, type' (varType it)] | it <- tyConVisibleTyVars constructor]),
      ("roles", List [shown role | (role, binder) <- zip (tyConRoles constructor) (tyConBinders constructor), isVisibleTyConBinder binder])
    ]
      ++ definition constructor
  ACoAxiom _ -> []
  where
    isStrict (HsSrcBang _ _ strictness) = strictness == SrcStrict

definition :: TyCon -> [(String, Json)]
definition constructor
  | Just cls <- tyConClass_maybe constructor =
    [ ("sort", Text "class"),
      ("superclasses", List (map type' (classSCTheta cls))),
      ("dependencies", List [List [List (map variable from), List (map variable to)] | (from, to) <- snd (classTvsFds cls)]),
      ("members", List (map (Reference . getName) (classATs cls) ++ map (Reference . getName) (classMethods cls))),
      ("minimal", shown (fmap getOccName (classMinimalDef cls))),
      ("defaults", List [List [Reference (getName method), type' signature] | (method, Just (_, GenericDM signature)) <- classOpItems cls])
    ]
  | Just body <- synTyConRhs_maybe constructor = [("sort", Text "synonym"), ("body", type' body)]
  | isFamilyTyCon constructor =
    [ ("sort", Text (if isDataFamilyTyCon constructor then "data family" else "type family")),
      ("open", Flag (isOpenFamilyTyCon constructor)),
      ("injective", Flag (tyConInjectivityInfo constructor /= NotInjective)),
      ("branches", List (maybe [] (map branch . fromBranches . coAxiomBranches) (isClosedSynFamilyTyConWithAxiom_maybe constructor)))
    ]
  | otherwise =
    [ ("sort", Text (if isNewTyCon constructor then "newtype" else "data")),
      ("members", List (map (Reference . getName) (tyConDataCons constructor)))
    ]
  where
    branch it = List [type' (mkTyConApp constructor (coAxBranchLHS it)), type' (coAxBranchRHS it)]

classInstance :: ClsInst -> Json
classInstance it =
  Object
    [ ("type", type' (idType (is_dfun it))),
      ("overlap", shown (overlapMode (is_flag it))),
      ("module", shown (moduleName (nameModule (getName it)))),
      ("orphan", Flag (isOrphan (is_orphan it)))
    ]

familyInstance :: FamInst -> Json
familyInstance it = List [type' (mkTyConApp (famInstTyCon it) (fi_tys it)), type' (fi_rhs it)]

-- | A tagged list. Invisible arguments, casts and multiplicities are left out.
type' :: Type -> Json
type' = \case
  TyVarTy it -> node "variable" [variable it]
  AppTy function argument -> node "apply" [type' function, type' argument]
  TyConApp constructor arguments ->
    node "constructor" (Reference (getName constructor) : map type' (filterOutInvisibleTypes constructor arguments))
  FunTy VisArg _ argument result -> node "function" [type' argument, type' result]
  FunTy InvisArg _ constraint body -> node "context" [type' constraint, type' body]
  ForAllTy (Bndr it flag) body -> node "forall" [variable it, type' (varType it), shown flag, type' body]
  LitTy literal -> node "literal" [shown literal]
  CastTy inner _ -> type' inner
  CoercionTy _ -> node "literal" [Text "_"]
  where
    node tag = List . (Text tag :)

variable :: Var -> Json
variable = Text . getOccString

shown :: Outputable a => a -> Json
shown = Text . unwords . words . showSDocUnsafe . ppr

-- | The namespace, the defining module and the name.
key :: Name -> String
key name = unwords [if isValName name then "value" else "type", moduleNameString (moduleName (nameModule name)), getOccString name]

references :: Json -> [Name]
references = \case
  Reference name -> [name]
  List items -> concatMap references items
  Object fields -> concatMap (references . snd) fields
  _ -> []

render :: Json -> String
render = \case
  Text text -> "\"" ++ concatMap (\c -> ['\\' | c `elem` "\"\\"] ++ [c]) text ++ "\""
  Flag flag -> if flag then "true" else "false"
  Reference name -> render (Text (key name))
  List items -> "[" ++ intercalate "," (map render items) ++ "]"
  Object fields -> "{" ++ intercalate "," [render (Text name) ++ ":" ++ render value | (name, value) <- fields] ++ "}"
